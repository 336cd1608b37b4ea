package org.ledscript.runtime.internal.player.draw;

import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Target;

/** Where a scroll has its content at each step. */
public final class ScrollPath {
  private final Target target;
  private final Direction direction;
  private final Strip strip;
  private final long restingX;
  private final long restingY;

  public ScrollPath(Drawing.Scroll scroll, ExpressionEvaluator values) {
    this(scroll.target(), scroll.content(), scroll.position(), scroll.direction(), values);
  }

  /** Reads the content and position, once. */
  public ScrollPath(
      Target target,
      Content content,
      Position position,
      Direction direction,
      ExpressionEvaluator values) {
    this.target = target;
    this.direction = direction;
    strip = Strip.of(content, target.kind(), values);
    restingX = strip.x(target, position, values);
    restingY = strip.y(target, position, values);
  }

  /** The content's size along the path. */
  public int length() {
    return direction.dx() != 0 ? strip.width() : strip.height();
  }

  public int steps() {
    return direction.span(target) + length();
  }

  /** Replaces what the target's view shows with step k, counted from 1. */
  public void draw(Canvas view, int k) {
    draw(view, k, k - 1);
  }

  /** The same, with the images at a frame of choice. */
  public void draw(Canvas view, int k, int frame) {
    long x = along(direction.dx(), k, target.width(), strip.width(), restingX);
    long y = along(direction.dy(), k, target.height(), strip.height(), restingY);
    view.clear();
    strip.draw(view, x, y, frame);
  }

  private static long along(int sign, int k, int room, int size, long resting) {
    if (sign == 0) {
      return resting;
    }
    return sign < 0 ? room - k : k - size;
  }
}
