package org.ledscript.runtime.internal.player.draw;

import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Target;

/** Where a scroll has its content at each step. */
public final class ScrollPath {
  private final Target target;
  private final Direction direction;
  private final Strip strip;
  private final long restingX;
  private final long restingY;

  /** Reads the scroll's content and position, once. */
  public ScrollPath(Drawing.Scroll scroll, ExpressionEvaluator values) {
    target = scroll.target();
    direction = scroll.direction();
    strip = Strip.of(scroll.content(), target.kind(), values);
    restingX = strip.x(target, scroll.position(), values);
    restingY = strip.y(target, scroll.position(), values);
  }

  public int steps() {
    return direction.span(target) + (direction.dx() != 0 ? strip.width() : strip.height());
  }

  /** Replaces what the target's view shows with step k, counted from 1. */
  public void draw(Canvas view, int k) {
    long x = along(direction.dx(), k, target.width(), strip.width(), restingX);
    long y = along(direction.dy(), k, target.height(), strip.height(), restingY);
    view.clear();
    strip.draw(view, x, y, k - 1);
  }

  private static long along(int sign, int k, int room, int size, long resting) {
    if (sign == 0) {
      return resting;
    }
    return sign < 0 ? room - k : k - size;
  }
}
