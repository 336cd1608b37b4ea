package org.ledscript.dsl.internal.assets.fonts;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.SourceText;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Glyph;

/**
 * Reads the Glyph Bitmap Distribution Format. Counts such as CHARS are ignored, since real fonts
 * get them wrong. Dots above or below the line are dropped.
 */
public final class BdfReader {
  /** Room for GNU Unifont, the largest font in common use. */
  public static final int FILE_LIMIT_MB = 16;

  private static final long TOTAL_DOT_LIMIT = 64_000_000;

  private record Box(int width, int height, int left, int bottom) {}

  private final BdfLines lines;
  private final Map<Integer, Glyph> glyphs = new HashMap<>();
  private @Nullable Box fontBox;
  private @Nullable Integer fontAdvance;
  private int ascent;
  private int height;
  private IntUnaryOperator codePoints = IntUnaryOperator.identity();
  private long totalDots;

  private BdfReader(String text) {
    lines = new BdfLines(text);
  }

  public static Typeface read(byte[] bytes) throws BadFileException {
    return new BdfReader(SourceText.decodeAsciiFormat(bytes)).font();
  }

  private Typeface font() throws BadFileException {
    if (!lines.next().equals("STARTFONT")) {
      throw BadFileException.unreadable(
          "it is not a BDF font, which starts with STARTFONT",
          "convert it to BDF, say with otf2bdf, pcf2bdf or FontForge");
    }
    for (String keyword = header(); !keyword.equals("ENDFONT"); keyword = next()) {
      if (keyword.equals("STARTCHAR")) {
        glyph();
      }
    }
    return new Typeface(height, 0, glyphs, Map.of());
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
    ascent = statedAscent == null ? box.height() + box.bottom() : statedAscent;
    height = ascent + (statedDescent == null ? -box.bottom() : statedDescent);
    if (height < 1) {
      throw lines.damaged("neither FONT_ASCENT nor FONTBOUNDINGBOX gives the line a height");
    }
    if (height > Typeface.SIZE_LIMIT) {
      throw lines.tooLarge(
          "the line is " + height + " dots high, and the limit is " + Typeface.SIZE_LIMIT);
    }
    codePoints = BdfCharset.of(registry, encoding);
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
    String[] rows = {};
    for (String keyword = next(); !keyword.equals("ENDCHAR"); keyword = next()) {
      switch (keyword) {
        case "ENCODING" -> code = lines.numbers(1)[0];
        case "DWIDTH" -> advance = advance();
        case "BBX" -> box = box();
        case "STARTCHAR", "ENDFONT" -> throw lines.damaged("the glyph before has no ENDCHAR");
        default -> {}
      }
      if (keyword.equals("BITMAP") && box != null) {
        rows = rows(box);
        break;
      }
    }
    if (code == null || box == null) {
      throw lines.damaged("this glyph has no " + (code == null ? "ENCODING" : "BBX"));
    }
    int codePoint = code < 0 ? BdfCharset.NONE : codePoints.applyAsInt(code);
    if (codePoint != BdfCharset.NONE) {
      int step = advance == null ? Math.max(0, box.left() + box.width()) : advance;
      glyphs.putIfAbsent(codePoint, new Glyph(step, box.left(), onLine(box, rows)));
    }
  }

  /** Reads a bitmap and the ENDCHAR after it. */
  private String[] rows(Box box) throws BadFileException {
    String[] rows = new String[box.width() == 0 ? 0 : box.height()];
    int count = 0;
    for (String row = next(); !row.equals("ENDCHAR"); row = next()) {
      if (!row.chars().allMatch(HexFormat::isHexDigit) || row.length() * 4 < box.width()) {
        throw lines.damaged(
            "expected ENDCHAR or "
                + box.width()
                + " dots in hexadecimal, but found "
                + BdfLines.quote(row));
      }
      if (count < rows.length) {
        rows[count++] = row;
      } else if (row.chars().anyMatch(digit -> digit != '0')) {
        throw lines.damaged("this glyph has more than the " + rows.length + " rows of its BBX");
      }
    }
    if (count < rows.length) {
      throw lines.damaged("this glyph has " + count + " rows, but its BBX says " + rows.length);
    }
    return rows;
  }

  private Bitmap onLine(Box box, String[] rows) throws BadFileException {
    totalDots += (long) box.width() * height;
    if (totalDots > TOTAL_DOT_LIMIT) {
      throw lines.tooLarge("the glyphs have more than " + TOTAL_DOT_LIMIT + " dots in all");
    }
    int top = ascent - box.bottom() - box.height();
    return Bitmap.of(
        box.width(),
        height,
        (x, y) ->
            y >= top
                && y - top < rows.length
                && (HexFormat.fromHexDigit(rows[y - top].charAt(x / 4)) & 8 >> x % 4) != 0);
  }

  private Box box() throws BadFileException {
    int[] values = lines.sizes(4);
    if (values[0] < 0 || values[1] < 0) {
      throw lines.damaged("a bounding box cannot be " + values[0] + " by " + values[1]);
    }
    return new Box(values[0], values[1], values[2], values[3]);
  }

  private int advance() throws BadFileException {
    int advance = lines.sizes(1)[0];
    if (advance < 0) {
      throw lines.damaged("DWIDTH is " + advance + ", but text runs from left to right");
    }
    return advance;
  }
}
