package org.ledscript.dsl.internal.assets.fonts.formats;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Turns a BDF font's glyph codes into code points, by the character set that the font names. */
final class GlyphCodes {
  /** What a code maps to if it stands for no known character. */
  static final int NONE = -1;

  /** Sets whose codes are EUC with the top bit of both bytes clear. */
  private static final Map<String, String> DOUBLE_BYTE =
      Map.of("JISX0208", "EUC-JP", "GB2312", "GB2312", "KSC5601", "EUC-KR");

  private GlyphCodes() {}

  static IntUnaryOperator of(String registryWithYear, String encoding) {
    String registry = registryWithYear.toUpperCase(Locale.ROOT).replaceFirst("\\..*", "");
    if (registry.isEmpty()
        || registry.startsWith("ISO10646")
        || registry.startsWith("UNICODE")
        || registry.equals("FONTSPECIFIC")
        || encoding.equalsIgnoreCase("FontSpecific")) {
      return code -> Character.isValidCodePoint(code) ? code : NONE;
    }
    String euc = DOUBLE_BYTE.get(registry);
    if (euc != null && Charset.isSupported(euc)) {
      Charset charset = Charset.forName(euc);
      return code -> code > 0xFFFF ? NONE : decode(charset, code >> 8 | 0x80, code | 0x80);
    }
    String[] spellings = {
      registry + "-" + encoding,
      registry.replace("JISX", "JIS_X"),
      encoding.toUpperCase(Locale.ROOT).startsWith("CP") ? encoding : "CP" + encoding
    };
    for (String name : spellings) {
      if (name.matches("[A-Za-z][\\w-]*") && Charset.isSupported(name)) {
        Charset charset = Charset.forName(name);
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
