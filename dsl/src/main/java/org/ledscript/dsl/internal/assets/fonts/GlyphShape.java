package org.ledscript.dsl.internal.assets.fonts;

import java.util.stream.IntStream;
import org.ledscript.runtime.internal.model.program.Bitmap;

/**
 * The dots of one character, which may lie outside its advance and outside the font's line.
 *
 * @param advance how far the pen moves, not counting the font's spacing
 * @param left where the bitmap starts, from the pen
 * @param top where the bitmap starts, down from the top of the line
 */
public record GlyphShape(int advance, int left, int top, Bitmap bitmap) {
  /** A glyph that is as wide as its picture, and hangs from the top of the line. */
  public static GlyphShape of(Bitmap picture) {
    return new GlyphShape(picture.width(), 0, 0, picture);
  }

  /** Whether a dot is lit, counted from the pen and the top of the line. */
  public boolean lit(int x, int y) {
    return bitmap.lit(x - left, y - top);
  }

  public GlyphShape moved(int right, int down) {
    return new GlyphShape(advance, left + right, top + down, bitmap);
  }

  /** From the highest to the lowest lit dot. */
  public LineExtent litRows() {
    int first = 0;
    int end = bitmap.height();
    while (first < end && bitmap.nextLit(0, first) == bitmap.width()) {
      first++;
    }
    while (first < end && bitmap.nextLit(0, end - 1) == bitmap.width()) {
      end--;
    }
    return new LineExtent(top + first, top + end);
  }

  /** Whether a dot is lit in this column, counted from the pen. */
  public boolean litColumn(int x) {
    return IntStream.range(0, bitmap.height()).anyMatch(y -> bitmap.lit(x - left, y));
  }

  /** With just the rows of this line. */
  GlyphShape cutTo(LineExtent line) {
    return top == line.top() && bitmap.height() == line.height()
        ? this
        : new GlyphShape(
            advance,
            left,
            line.top(),
            Bitmap.of(bitmap.width(), line.height(), (x, y) -> lit(left + x, line.top() + y)));
  }
}
