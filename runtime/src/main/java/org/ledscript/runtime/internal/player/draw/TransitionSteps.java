package org.ledscript.runtime.internal.player.draw;

import java.util.BitSet;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Target;

/**
 * The frames of an effect. Each step works on what the step before left, so that firmware needs no
 * copy of the old picture; take them in order.
 */
public final class TransitionSteps implements Effect.Visitor<Bitmap.Pixels> {
  private final Effect effect;
  private final Target target;
  private final Canvas shown;
  private final Canvas fresh;
  private final int unitWidth;
  private final BitSet rolling;
  private int k;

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
    this.rolling = effect instanceof Effect.Roll ? changedParts() : new BitSet();
  }

  public int steps() {
    return effect instanceof Effect.Roll && rolling.isEmpty() ? 0 : effect.steps(target);
  }

  /**
   * The columns, in units, that a roll moves. It is all that the steps remember of the old picture.
   */
  public BitSet rolling() {
    return rolling;
  }

  private BitSet changedParts() {
    BitSet parts = new BitSet();
    int start = 0;
    boolean differs = false;
    for (int unit = 0; unit <= target.width(); unit++) {
      boolean lit = false;
      for (int x = unit * unitWidth; x < (unit + 1) * unitWidth; x++) {
        for (int y = 0; y < target.height() * target.kind().dotRows(); y++) {
          lit |= shown.isDotLit(x, y) || fresh.isDotLit(x, y);
          differs |= shown.isDotLit(x, y) != fresh.isDotLit(x, y);
        }
      }
      if (!lit) {
        parts.set(start, unit, differs);
        start = unit + 1;
        differs = false;
      }
    }
    return parts;
  }

  /** Draws step k, counted from 1. The dimming of a fade is the player's part. */
  public void step(int step) {
    k = step;
    shown.fill(effect.accept(this));
  }

  @Override
  public Bitmap.Pixels wipe(Effect.Wipe wipe) {
    return (x, y) -> wiped(x, y, shown.line(x, y, wipe.direction()), k, wipe.cursor());
  }

  @Override
  public Bitmap.Pixels curtain(Effect.Curtain curtain) {
    return (x, y) -> wiped(x, y, curtainLine(x, curtain), k, curtain.cursor());
  }

  @Override
  public Bitmap.Pixels blinds(Effect.Blinds blinds) {
    return (x, y) -> wiped(x, y, x / unitWidth % Effect.Blinds.SLAT, k, false);
  }

  @Override
  public Bitmap.Pixels mesh(Effect.Mesh mesh) {
    return (x, y) -> wiped(x, y, meshLine(x, y), k, false);
  }

  @Override
  public Bitmap.Pixels dissolve(Effect.Dissolve dissolve) {
    int settled = dissolve.sparkle() ? k - 1 : k;
    return (x, y) -> wiped(x, y, scatter(x, y), settled, dissolve.sparkle());
  }

  @Override
  public Bitmap.Pixels fade(Effect.Fade fade) {
    return k == Effect.Fade.DEPTH ? fresh::lit : shown::lit;
  }

  private boolean wiped(int x, int y, int line, int done, boolean cursor) {
    return line < done ? fresh.lit(x, y) : (cursor && line == done) || shown.lit(x, y);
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

  @Override
  public Bitmap.Pixels slide(Effect.Slide slide) {
    Direction direction = slide.direction();
    int across = direction.dx() * unitWidth;
    int down = direction.dy() * target.kind().unitHeight();
    int toGo = direction.span(target) - k;
    Bitmap old = shown.snapshot();
    return (x, y) -> old.lit(x - across, y - down) || fresh.lit(x + toGo * across, y + toGo * down);
  }

  @Override
  public Bitmap.Pixels slice(Effect.Slice slice) {
    int speed = Effect.Slice.SPEED;
    int front = target.width() - speed * k;
    int arrived = Math.floorDiv(-front, speed - 1);
    Bitmap old = shown.snapshot();
    return (x, y) -> {
      int unit = x / unitWidth;
      if (unit < front) {
        return old.lit(x + speed * unitWidth, y);
      } else if (unit <= arrived) {
        return fresh.lit(x, y);
      }
      int flying = (unit - front) / speed;
      return (unit - front) % speed == 0 && fresh.lit(flying * unitWidth + x % unitWidth, y);
    };
  }

  @Override
  public Bitmap.Pixels scan(Effect.Scan scan) {
    int span = scan.direction().span(target);
    return (x, y) -> {
      int line = shown.line(x, y, scan.direction());
      if (k > span) {
        return line != k - span && fresh.lit(x, y);
      }
      return line == k - 1 ? fresh.lit(x, y) : line >= k && shown.lit(x, y);
    };
  }

  @Override
  public Bitmap.Pixels sprite(Effect.Sprite sprite) {
    Direction direction = sprite.direction();
    int width = sprite.width(target);
    int left = (direction.dx() > 0 ? k - width : target.width() - k) * unitWidth;
    Bitmap frame = sprite.image().frame(k - 1);
    return (x, y) -> {
      int line = shown.line(x, y, direction);
      return frame.lit(x - left, y)
          || (line < k - width ? fresh.lit(x, y) : line >= k && shown.lit(x, y));
    };
  }

  @Override
  public Bitmap.Pixels roll(Effect.Roll roll) {
    Bitmap.Pixels sliding = slide(new Effect.Slide(roll.direction()));
    return (x, y) -> rolling.get(x / unitWidth) ? sliding.lit(x, y) : shown.lit(x, y);
  }
}
