package org.ledscript.dsl.internal.assets.fonts;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Glyph;

/**
 * All that a font declares, whatever kind of display it is used on. The maps are by code point.
 *
 * @param height of the line, in dots
 * @param segments a bit for each lit segment: g, f, e, d, c, b, a and the point, from bit 0
 * @param base the font that this one extends, which has what the maps lack
 */
public record Typeface(
    int height,
    int spacing,
    Map<Integer, Glyph> dots,
    Map<Integer, Integer> segments,
    @Nullable Typeface base) {
  /** The most dots that a glyph, its advance or the spacing may measure in either direction. */
  public static final int SIZE_LIMIT = 256;

  /** The letter for each bit of {@link #segments}, from bit 0. */
  public static final String SEGMENT_LETTERS = "gfedcbap";

  public Typeface {
    dots = Collections.unmodifiableMap(dots);
    segments = Collections.unmodifiableMap(segments);
  }

  /** A font that extends no other. */
  public Typeface(
      int height, int spacing, Map<Integer, Glyph> dots, Map<Integer, Integer> segments) {
    this(height, spacing, dots, segments, null);
  }

  public Optional<Glyph> dotsOf(int codePoint) {
    Glyph own = dots.get(codePoint);
    return own != null || base == null ? Optional.ofNullable(own) : base.dotsOf(codePoint);
  }

  public Optional<Integer> segmentsOf(int codePoint) {
    Integer own = segments.get(codePoint);
    return own != null || base == null ? Optional.ofNullable(own) : base.segmentsOf(codePoint);
  }

  /** How many fonts this one builds on. */
  public int depth() {
    return base == null ? 0 : 1 + base.depth();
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
