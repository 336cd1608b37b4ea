package org.ledscript.dsl.internal.assets.fonts.formats;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.assets.fonts.LineExtent;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.assets.fonts.formats.BitmapGlyphs.Box;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.SourceText;
import org.ledscript.runtime.internal.model.program.Bitmap;

/**
 * Reads the Glyph Bitmap Distribution Format. Real fonts get counts such as CHARS wrong, and many
 * lack ENDFONT, so only a file with both faults is taken to be cut short.
 */
final class BdfReader {
  private static final CharMatcher HEX_DIGITS =
      CharMatcher.forPredicate(c -> HexFormat.isHexDigit(c));

  private final BdfLines lines;
  private final @Nullable Charset charset;
  private final BitmapGlyphs glyphs = new BitmapGlyphs();
  private int statedCount;
  private @Nullable Box fontBox;
  private @Nullable Integer fontAdvance;
  private LineExtent line = new LineExtent(0, 0);
  private IntUnaryOperator codePoints = IntUnaryOperator.identity();

  private BdfReader(String text, @Nullable Charset charset) {
    this.charset = charset;
    lines = new BdfLines(text);
  }

  static Typeface read(byte[] bytes, @Nullable Charset charset) throws BadFileException {
    return new BdfReader(SourceText.decodeAsciiFormat(bytes), charset).font();
  }

  private Typeface font() throws BadFileException {
    if (!lines.next().equals("STARTFONT")) {
      throw BadFileException.unreadable(
          "it is not a BDF font, which starts with STARTFONT",
          "remove what comes before that line");
    }
    int count = 0;
    for (String keyword = header();
        !keyword.equals("ENDFONT") && !keyword.isEmpty();
        keyword = count < statedCount ? next() : lines.next()) {
      if (keyword.equals("STARTCHAR")) {
        glyph();
        count++;
      }
    }
    return glyphs.typeface(line.height() < 1 ? glyphs.litRows() : line, 0, true);
  }

  private String next() throws BadFileException {
    String keyword = lines.next();
    if (keyword.isEmpty()) {
      throw lines.damaged("the file ends before ENDFONT");
    }
    return keyword;
  }

  /** Reads up to the first glyph, and returns the keyword at which it stopped. */
  private String header() throws BadFileException {
    Integer statedAscent = null;
    Integer statedDescent = null;
    String registry = "";
    String encoding = "";
    String keyword = next();
    for (; !keyword.equals("STARTCHAR") && !keyword.equals("ENDFONT"); keyword = next()) {
      switch (keyword) {
        case "FONT" -> {
          // The last two of an X11 font name's 14 fields are the character set.
          String[] fields = lines.text().split("-", 16);
          if (fields.length == 15 && registry.isEmpty()) {
            registry = fields[13];
            encoding = fields[14];
          }
        }
        case "SIZE" -> refuseGrey(lines.valueCount() == 4 ? lines.numbers(4)[3] : 1);
        case "CHARS" -> statedCount = Objects.requireNonNullElse(Ints.tryParse(lines.text()), 0);
        case "BITS_PER_PIXEL" -> refuseGrey(lines.numbers(1)[0]);
        case "FONTBOUNDINGBOX" -> fontBox = box();
        case "DWIDTH" -> fontAdvance = advance();
        case "FONT_ASCENT" -> statedAscent = lines.sizes(1)[0];
        case "FONT_DESCENT" -> statedDescent = lines.sizes(1)[0];
        case "CHARSET_REGISTRY" -> registry = lines.text();
        case "CHARSET_ENCODING" -> encoding = lines.text();
        default -> {}
      }
    }
    Box box = fontBox == null ? new Box(0, 0, 0, 0) : fontBox;
    LineExtent bounds = new LineExtent(box.top(), box.top() + box.height());
    line =
        new LineExtent(
            statedAscent == null ? bounds.top() : -statedAscent,
            statedDescent == null ? bounds.bottom() : statedDescent);
    line = line.height() < 1 ? bounds : line;
    if (line.height() > Typeface.SIZE_LIMIT) {
      throw lines.tooLarge(
          "the line is " + line.height() + " dots high, and the limit is " + Typeface.SIZE_LIMIT);
    }
    codePoints =
        charset == null ? GlyphCodes.of(registry, encoding) : GlyphCodes.aboveAscii(charset);
    return keyword;
  }

  private void refuseGrey(int bitsPerPixel) throws BadFileException {
    if (bitsPerPixel > 1) {
      throw lines.damaged("the font has " + bitsPerPixel + " bits a dot, but LEDs need 1");
    }
  }

  private void glyph() throws BadFileException {
    Integer code = null;
    Integer advance = fontAdvance;
    Box box = fontBox;
    Bitmap.Pixels dots = (x, y) -> false;
    for (String keyword = next(); !keyword.equals("ENDCHAR"); keyword = next()) {
      switch (keyword) {
        case "ENCODING" -> code = lines.numbers(1)[0];
        case "DWIDTH" -> advance = advance();
        case "BBX" -> box = box();
        case "STARTCHAR", "ENDFONT" -> throw lines.damaged("the glyph before has no ENDCHAR");
        default -> {}
      }
      if (keyword.equals("BITMAP") && box != null) {
        dots = rows(box);
        break;
      }
    }
    if (code == null || box == null) {
      throw lines.damaged("this glyph has no " + (code == null ? "ENCODING" : "BBX"));
    }
    int codePoint = code < 0 ? GlyphCodes.NONE : codePoints.applyAsInt(code);
    int step = advance == null ? box.left() + box.width() : advance;
    glyphs.add(codePoint, Math.max(0, Math.min(step, Typeface.SIZE_LIMIT)), box, dots);
  }

  /** Reads a bitmap and the ENDCHAR after it. */
  private Bitmap.Pixels rows(Box box) throws BadFileException {
    int height = box.width() == 0 ? 0 : box.height();
    int stride = (box.width() + 7) / 8;
    byte[] data = new byte[stride * height];
    int count = 0;
    for (String row = next(); !row.equals("ENDCHAR"); row = next()) {
      if (!HEX_DIGITS.matchesAllOf(row) || row.length() * 4 < box.width()) {
        throw lines.damaged(
            "expected ENDCHAR or "
                + box.width()
                + " dots in hexadecimal, but found "
                + BdfLines.quote(row));
      }
      if (count < height) {
        for (int i = 0; i < 2 * stride && i < row.length(); i++) {
          data[count * stride + i / 2] |=
              (byte) (HexFormat.fromHexDigit(row.charAt(i)) << (i % 2 == 0 ? 4 : 0));
        }
        count++;
      } else if (row.chars().anyMatch(digit -> digit != '0')) {
        throw lines.damaged("this glyph has more than the " + height + " rows of its BBX");
      }
    }
    if (count < height) {
      throw lines.damaged("this glyph has " + count + " rows, but its BBX says " + height);
    }
    return BitmapGlyphs.rows(data, 0, 8 * stride);
  }

  private Box box() throws BadFileException {
    int[] values = lines.sizes(4);
    if (values[0] < 0 || values[1] < 0) {
      throw lines.damaged("a bounding box cannot be " + values[0] + " by " + values[1]);
    }
    return new Box(values[0], values[1], values[2], -values[3] - values[1]);
  }

  private int advance() throws BadFileException {
    int advance = lines.sizes(1)[0];
    if (advance < 0) {
      throw lines.damaged("DWIDTH is " + advance + ", but text runs from left to right");
    }
    return advance;
  }
}
