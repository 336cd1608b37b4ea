package org.ledscript.runtime.internal.player.draw;

import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Target;

/**
 * The frames of an effect. Each step works on what the step before left, so that firmware needs no
 * copy of the old picture; take them in order.
 */
public final class TransitionSteps {
  private final Effect effect;
  private final Target target;
  private final Canvas shown;
  private final Canvas fresh;
  private final int unitWidth;

  /**
   * @param shown the target's view of its display
   * @param fresh the new picture, of the same size
   */
  public TransitionSteps(Effect effect, Target target, Canvas shown, Canvas fresh) {
    this.effect = effect;
    this.target = target;
    this.shown = shown;
    this.fresh = fresh;
    this.unitWidth = target.kind().unitWidth();
  }

  /** Draws step k, counted from 1. The dimming of a fade is the player's part. */
  public void step(int k) {
    if (effect instanceof Effect.Wipe wipe) {
      shown.fill((x, y) -> wiped(x, y, shown.line(x, y, wipe.direction()), k, wipe.cursor()));
    } else if (effect instanceof Effect.Curtain curtain) {
      shown.fill((x, y) -> wiped(x, y, curtainLine(x, curtain), k, curtain.cursor()));
    } else if (effect instanceof Effect.Blinds) {
      shown.fill((x, y) -> wiped(x, y, x / unitWidth % Effect.Blinds.SLAT, k, false));
    } else if (effect instanceof Effect.Mesh) {
      shown.fill((x, y) -> wiped(x, y, meshLine(x, y), k, false));
    } else if (effect instanceof Effect.Dissolve dissolve) {
      int settled = dissolve.sparkle() ? k - 1 : k;
      shown.fill((x, y) -> wiped(x, y, scatter(x, y), settled, dissolve.sparkle()));
    } else if (effect instanceof Effect.Slide slide) {
      slide(slide.direction(), k);
    } else if (effect instanceof Effect.Slice) {
      slice(k);
    } else if (effect instanceof Effect.Scan scan) {
      scan(scan.direction(), k);
    } else if (effect instanceof Effect.Sprite sprite) {
      sprite(sprite, k);
    } else if (k == Effect.Fade.DEPTH) {
      shown.fill(fresh::lit);
    }
  }

  private boolean wiped(int x, int y, int line, int k, boolean cursor) {
    return line < k ? fresh.lit(x, y) : (cursor && line == k) || shown.lit(x, y);
  }

  private int curtainLine(int x, Effect.Curtain curtain) {
    int fromEdge = Math.min(x, shown.width() - 1 - x) / unitWidth;
    return curtain.opening() ? curtain.steps(target) - 1 - fromEdge : fromEdge;
  }

  private int meshLine(int x, int y) {
    return shown.line(x, y, x / unitWidth % 2 == 0 ? Direction.DOWN : Direction.UP);
  }

  /** The step, 0 to 7, of a pixel. One pixel of each byte of the C canvas changes in each step. */
  private int scatter(int x, int y) {
    int column = target.x() * unitWidth + x;
    int row = target.y() * target.kind().unitHeight() + y;
    int firstRow = (column * (column * 13 + 71) + row / 8 * 97 & 0xFF) >> 5;
    return 3 * (row - firstRow) & 7;
  }

  private void slide(Direction direction, int k) {
    int across = direction.dx() * unitWidth;
    int down = direction.dy() * target.kind().unitHeight();
    int toGo = direction.span(target) - k;
    Bitmap old = shown.snapshot();
    shown.fill(
        (x, y) -> old.lit(x - across, y - down) || fresh.lit(x + toGo * across, y + toGo * down));
  }

  private void slice(int k) {
    int speed = Effect.Slice.SPEED;
    int front = target.width() - speed * k;
    int arrived = Math.floorDiv(-front, speed - 1);
    Bitmap old = shown.snapshot();
    shown.fill(
        (x, y) -> {
          int unit = x / unitWidth;
          if (unit < front) {
            return old.lit(x + speed * unitWidth, y);
          } else if (unit <= arrived) {
            return fresh.lit(x, y);
          }
          int flying = (unit - front) / speed;
          return (unit - front) % speed == 0 && fresh.lit(flying * unitWidth + x % unitWidth, y);
        });
  }

  private void scan(Direction direction, int k) {
    int span = direction.span(target);
    shown.fill(
        (x, y) -> {
          int line = shown.line(x, y, direction);
          if (k > span) {
            return line != k - span && fresh.lit(x, y);
          }
          return line == k - 1 ? fresh.lit(x, y) : line >= k && shown.lit(x, y);
        });
  }

  private void sprite(Effect.Sprite sprite, int k) {
    Direction direction = sprite.direction();
    int width = sprite.width(target);
    shown.fill(
        (x, y) -> {
          int line = shown.line(x, y, direction);
          return line < k - width ? fresh.lit(x, y) : line >= k && shown.lit(x, y);
        });
    long left = direction.dx() > 0 ? k - width : target.width() - k;
    shown.add(sprite.image().frame(k - 1), left * unitWidth, 0);
  }
}
