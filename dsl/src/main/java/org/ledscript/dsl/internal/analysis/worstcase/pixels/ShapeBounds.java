package org.ledscript.dsl.internal.analysis.worstcase.pixels;

import java.util.List;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.player.draw.ShapeDots;

/**
 * A shape whose numbers are not known.
 *
 * @param reach the rectangle that it stays within
 * @param width the most that one such shape spans
 */
record ShapeBounds(Drawing.Shape.Form form, ShapeDots reach, int width, int height) {
  static ShapeBounds of(Drawing.Shape.Form form, List<Range> numbers) {
    Span across = span(form, numbers, 0);
    Span down = span(form, numbers, 1);
    return new ShapeBounds(
        form,
        new ShapeDots(across.first, down.first, across.last, down.last, (x, y) -> true),
        across.size,
        down.size);
  }

  /** The most that it lights of any rectangle of this size. */
  int mostLit(int across, int down) {
    int w = Math.max(0, Math.min(width, across));
    int h = Math.max(0, Math.min(height, down));
    return Math.min(
        w * h,
        switch (form) {
          case DOT, FILLED_BOX, FILLED_CIRCLE -> w * h;
          case LINE -> Math.max(w, h);
          case BOX -> Math.max(Math.max(w, h), 2 * (w + h) - 4);
          case CIRCLE -> 2 * (w + h);
        });
  }

  private record Span(int first, int last, int size) {}

  /** Along x if the axis is 0, and along y if it is 1. */
  private static Span span(Drawing.Shape.Form form, List<Range> numbers, int axis) {
    Range at = numbers.get(axis);
    return switch (form) {
      case DOT -> new Span(at.min(), at.max(), 1);
      case LINE -> {
        Range to = numbers.get(2 + axis);
        yield new Span(
            Math.min(at.min(), to.min()),
            Math.max(at.max(), to.max()),
            1 + Math.max(to.max() - at.min(), at.max() - to.min()));
      }
      case BOX, FILLED_BOX -> {
        int size = numbers.get(2 + axis).max();
        yield new Span(at.min(), at.max() + size - 1, size);
      }
      case CIRCLE, FILLED_CIRCLE -> {
        int radius = numbers.get(2).max();
        yield new Span(at.min() - radius, at.max() + radius, 2 * radius + 1);
      }
    };
  }
}
