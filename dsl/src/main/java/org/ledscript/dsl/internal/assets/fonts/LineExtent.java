package org.ledscript.dsl.internal.assets.fonts;

/**
 * The rows that a line of text takes, counted down from the top of the font's own line.
 *
 * @param bottom the first row below it
 */
public record LineExtent(int top, int bottom) {
  public int height() {
    return bottom - top;
  }

  /** The smallest extent that holds both. One without rows adds nothing. */
  public LineExtent union(LineExtent other) {
    if (height() == 0 || other.height() == 0) {
      return height() == 0 ? other : this;
    }
    return new LineExtent(Math.min(top, other.top), Math.max(bottom, other.bottom));
  }
}
