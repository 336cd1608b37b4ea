package org.ledscript.runtime.internal.player.draw;

import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Drawing;

/**
 * The dots of a shape whose numbers are known. None lies outside the bounds, which include both
 * ends.
 */
public record ShapeDots(int left, int top, int right, int bottom, Bitmap.Pixels dots) {
  public static ShapeDots of(Drawing.Shape.Form form, int[] n) {
    return switch (form) {
      case DOT -> box(n[0], n[1], 1, 1, true);
      case LINE -> line(n[0], n[1], n[2], n[3]);
      case BOX, FILLED_BOX -> box(n[0], n[1], n[2], n[3], form == Drawing.Shape.Form.FILLED_BOX);
      case CIRCLE, FILLED_CIRCLE ->
          circle(n[0], n[1], n[2], form == Drawing.Shape.Form.FILLED_CIRCLE);
    };
  }

  private static ShapeDots box(int left, int top, int width, int height, boolean filled) {
    int right = left + width - 1;
    int bottom = top + height - 1;
    return new ShapeDots(
        left,
        top,
        right,
        bottom,
        (x, y) -> filled || x == left || x == right || y == top || y == bottom);
  }

  private static ShapeDots line(int x1, int y1, int x2, int y2) {
    Bitmap.Pixels dots =
        Math.abs(x2 - x1) >= Math.abs(y2 - y1)
            ? (x, y) -> y == y1 + nearest((long) (x - x1) * (y2 - y1), x2 - x1)
            : (x, y) -> x == x1 + nearest((long) (y - y1) * (x2 - x1), y2 - y1);
    return new ShapeDots(
        Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2), dots);
  }

  /** A half goes right or down, so a line is the same from either end. */
  private static long nearest(long dividend, long divisor) {
    return divisor == 0 ? 0 : Math.floorDiv(2 * dividend + divisor, 2 * divisor);
  }

  /**
   * As the midpoint algorithm draws it: along its longer offset, a dot is the nearest to the true
   * circle.
   */
  private static ShapeDots circle(int centreX, int centreY, int radius, boolean filled) {
    long square = (long) radius * radius;
    Bitmap.Pixels dots =
        (x, y) -> {
          long dx = Math.abs(x - centreX);
          long dy = Math.abs(y - centreY);
          long excess = dx * dx + dy * dy - square;
          long longer = Math.max(dx, dy);
          return radius == 0 || (excess < longer && (filled || excess >= -longer));
        };
    return new ShapeDots(
        centreX - radius, centreY - radius, centreX + radius, centreY + radius, dots);
  }
}
