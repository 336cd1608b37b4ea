package org.ledscript.runtime.internal.model.board;

/**
 * What a display is made of. Every display is drawn as a canvas of pixels, in which one unit (the
 * thing that a script counts) is a block of {@link #unitWidth} by {@link #unitHeight} pixels.
 */
public enum DisplayKind {
  MATRIX(1, 1),
  /** A digit is one column. Rows 0 to 7 are the segments g, f, e, d, c, b, a and the point. */
  DIGITS(1, 8),
  /** A cell is five columns of seven dots. Its eighth row has no LEDs. */
  CHARACTERS(5, 8),
  LEDS(1, 1);

  private final int unitWidth;
  private final int unitHeight;

  DisplayKind(int unitWidth, int unitHeight) {
    this.unitWidth = unitWidth;
    this.unitHeight = unitHeight;
  }

  public int unitWidth() {
    return unitWidth;
  }

  public int unitHeight() {
    return unitHeight;
  }

  /** The pixel rows of a unit that have LEDs. Shapes count only those. */
  public int dotRows() {
    return this == CHARACTERS ? unitHeight - 1 : unitHeight;
  }
}
