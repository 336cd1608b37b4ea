package org.ledscript.dsl.internal.assets.fonts.formats;

import java.util.HashMap;
import java.util.Map;
import org.ledscript.dsl.internal.assets.fonts.GlyphShape;
import org.ledscript.dsl.internal.assets.fonts.GlyphSource;
import org.ledscript.dsl.internal.assets.fonts.LineExtent;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Gathers the glyphs of a bitmap font. Their dots stay packed until a script shows them. */
final class BitmapGlyphs {
  private static final long TOTAL_DOT_LIMIT = 64_000_000;
  private static final int MOST_GLYPHS = 1 << 19;

  /**
   * Where a glyph's dots lie.
   *
   * @param left from the pen
   * @param top down from the baseline, so negative for most glyphs
   */
  record Box(int width, int height, int left, int top) {}

  private record Packed(int advance, Box box, Bitmap.Pixels dots) {
    GlyphShape shape(int ascent) {
      return new GlyphShape(
          advance, box.left, ascent + box.top, Bitmap.of(box.width, box.height, dots));
    }
  }

  private final Map<Integer, Packed> glyphs = new HashMap<>();
  private long totalDots;

  /** Dots that run row by row, high bit first, with a row every {@code stride} bits. */
  static Bitmap.Pixels rows(byte[] data, int offset, int stride) {
    return (x, y) -> (data[offset + (y * stride + x) / 8] & 0x80 >> (y * stride + x) % 8) != 0;
  }

  static BadFileException tooLarge(String cause) {
    return BadFileException.tooLarge(cause, "use a smaller font");
  }

  static void checkSize(String what, long dots) throws BadFileException {
    if (Math.abs(dots) > Typeface.SIZE_LIMIT) {
      throw tooLarge(what + " is " + dots + " dots, and the limit is " + Typeface.SIZE_LIMIT);
    }
  }

  static void checkCount(int glyphs) throws BadFileException {
    if (glyphs > MOST_GLYPHS) {
      throw tooLarge("the font has more than " + MOST_GLYPHS + " glyphs");
    }
  }

  /** Does nothing for {@link GlyphCodes#NONE}, or a character that already has a glyph. */
  void add(int codePoint, int advance, Box box, Bitmap.Pixels dots) throws BadFileException {
    if (!Character.isValidCodePoint(codePoint) || glyphs.containsKey(codePoint)) {
      return;
    }
    checkSize("a glyph's size", Math.max(box.width, box.height));
    checkSize("a glyph's advance", advance);
    checkSize(
        "a glyph's offset",
        Math.max(Math.abs((long) box.left), Math.abs((long) box.top + box.height)));
    checkCount(glyphs.size() + 1);
    totalDots += (long) box.width * box.height;
    if (totalDots > TOTAL_DOT_LIMIT) {
      throw tooLarge("the glyphs have more than " + TOTAL_DOT_LIMIT + " dots in all");
    }
    glyphs.put(codePoint, new Packed(advance, box, dots));
  }

  /** From the highest to the lowest dot of the font, counted from the baseline. */
  LineExtent litRows() {
    return glyphs.values().stream()
        .map(glyph -> glyph.shape(0).litRows())
        .reduce(new LineExtent(0, 0), LineExtent::union);
  }

  /** Takes the line as counted from the baseline. */
  Typeface typeface(LineExtent line, int spacing, boolean mayCut) throws BadFileException {
    if (line.height() < 1) {
      throw BadFileException.unreadable("the font has no height and no dots", "use another font");
    }
    checkSize("the line's height", line.height());
    Map<Integer, GlyphSource.Entry> entries = new HashMap<>();
    glyphs.forEach(
        (codePoint, glyph) ->
            entries.put(
                codePoint, new GlyphSource.Entry(glyph.advance, () -> glyph.shape(-line.top()))));
    return new Typeface(line.height(), spacing, GlyphSource.of(entries), Map.of(), mayCut);
  }
}
