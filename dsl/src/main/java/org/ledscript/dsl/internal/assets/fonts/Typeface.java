package org.ledscript.dsl.internal.assets.fonts;

import java.util.Map;
import java.util.Optional;
import org.ledscript.dsl.internal.io.BadFileException;

/**
 * All that a font declares, whatever kind of display it is used on.
 *
 * @param height of the font's own line, in dots; it grows for glyphs that reach beyond it
 * @param segments by code point, a bit for each lit segment: g, f, e, d, c, b, a and the point,
 *     from bit 0
 * @param mayCut whether the line may stay as it is for a script that has no room for a higher one
 */
public record Typeface(
    int height, int spacing, GlyphSource dots, Map<Integer, Integer> segments, boolean mayCut) {
  /** The most dots that a glyph, its advance or the spacing may measure in either direction. */
  public static final int SIZE_LIMIT = 256;

  /** The letter for each bit of {@link #segments}, from bit 0. */
  public static final String SEGMENT_LETTERS = "gfedcbap";

  public Typeface {
    segments = Map.copyOf(segments);
  }

  public Typeface withSpacing(int columns) {
    return new Typeface(height, columns, dots, segments, mayCut);
  }

  Typeface withDots(GlyphSource other) {
    return new Typeface(height, spacing, other, segments, false);
  }

  public LineExtent line() {
    return new LineExtent(0, height);
  }

  public Optional<GlyphShape> shape(int codePoint) throws BadFileException {
    GlyphSource.Entry entry = dots.find(codePoint).orElse(null);
    return entry == null ? Optional.empty() : Optional.of(entry.maker().make());
  }

  /** The bits for letters such as {@code bfg}, or -1 if one is no segment. The point is p or "." */
  public static int segmentBits(String letters) {
    int bits = 0;
    for (char letter : letters.toCharArray()) {
      int bit = SEGMENT_LETTERS.indexOf(letter == '.' ? 'p' : Character.toLowerCase(letter));
      if (bit < 0) {
        return -1;
      }
      bits |= 1 << bit;
    }
    return bits;
  }
}
