package org.ledscript.dsl.internal.assets.fonts.formats;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns a bitmap font's glyph codes into code points. */
final class GlyphCodes {
  /** What a code maps to if it stands for no known character. */
  static final int NONE = -1;

  /** Sets whose codes are EUC with the top bit of both bytes clear. */
  private static final Map<String, String> DOUBLE_BYTE =
      Map.of("JISX0208", "EUC-JP", "GB2312", "GB2312", "KSC5601", "EUC-KR");

  private GlyphCodes() {}

  /** Codes above 127 are in this character set, or else Unicode, which starts as Latin-1. */
  static IntUnaryOperator aboveAscii(@Nullable Charset charset) {
    if (charset == null) {
      return IntUnaryOperator.identity();
    }
    boolean doubleByte = charset.canEncode() && charset.newEncoder().maxBytesPerChar() > 1;
    return code -> {
      if (code > 0xFF && doubleByte) {
        return decode(charset, code >> 8, code);
      }
      return code < 0x80 || code > 0xFF ? code : decode(charset, code);
    };
  }

  /** By the character set that an X11 font names. */
  static IntUnaryOperator of(String registryWithYear, String encoding) {
    String registry = registryWithYear.toUpperCase(Locale.ROOT).replaceFirst("\\..*", "");
    if (registry.isEmpty()
        || registry.startsWith("ISO10646")
        || registry.startsWith("UNICODE")
        || registry.equals("FONTSPECIFIC")
        || encoding.equalsIgnoreCase("FontSpecific")) {
      return code -> code;
    }
    String euc = DOUBLE_BYTE.get(registry);
    if (euc != null && Charset.isSupported(euc)) {
      Charset charset = Charset.forName(euc);
      return code -> code > 0xFFFF ? NONE : decode(charset, code >> 8 | 0x80, code | 0x80);
    }
    String[] spellings = {
      registry + "-" + encoding,
      registry.replace("ISO", "ISO-") + "-" + encoding,
      registry.replace("JISX", "JIS_X"),
      encoding.toUpperCase(Locale.ROOT).startsWith("CP") ? encoding : "CP" + encoding
    };
    for (String name : spellings) {
      Charset charset = FontOptions.charset(name).orElse(null);
      if (charset != null) {
        return code -> code > 0xFF ? NONE : decode(charset, code);
      }
    }
    // Guessing beyond ASCII would show the wrong letters, where this gives glyph-missing.
    return code -> code < 0x80 ? code : NONE;
  }

  private static int decode(Charset charset, int... codes) {
    byte[] bytes = new byte[codes.length];
    for (int i = 0; i < codes.length; i++) {
      bytes[i] = (byte) codes[i];
    }
    String text = new String(bytes, charset);
    return text.length() == 1 && text.charAt(0) != '\uFFFD' ? text.charAt(0) : NONE;
  }
}
