package org.ledscript.runtime.internal.player;

import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Target;
import org.ledscript.runtime.internal.player.draw.Canvas;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;
import org.ledscript.runtime.internal.player.draw.ScrollPath;
import org.ledscript.runtime.internal.player.draw.ShapeDots;
import org.ledscript.runtime.internal.player.draw.Strip;
import org.ledscript.runtime.internal.player.draw.TransitionSteps;

/** Begins a statement that draws on one target. */
final class DrawingExecutor implements Drawing.DrawingVisitor<Activity> {
  private final RunState run;
  private final BoardState board;
  private final Target target;
  private final ExpressionEvaluator values;

  /** Content with its inputs read and its place found. */
  private record Placed(Strip strip, long x, long y, boolean inverted) {
    Canvas show(Canvas view) {
      return put(view, Drawing.Mode.REPLACE, 0);
    }

    Canvas put(Canvas view, Drawing.Mode mode, int frame) {
      boolean erases = mode == Drawing.Mode.ERASE;
      if (mode == Drawing.Mode.REPLACE) {
        view.clear();
      } else if (erases) {
        view.invert();
      }
      strip.draw(view, x, y, frame);
      if (inverted || erases) {
        view.invert();
      }
      return view;
    }
  }

  DrawingExecutor(RunState run, Target target, ExpressionEvaluator values) {
    this.run = run;
    this.board = run.board();
    this.target = target;
    this.values = values;
  }

  @Override
  public Activity show(Drawing.Show show) {
    place(show.content(), show.position(), show.inverted()).put(view(), show.mode(), 0);
    return Activity.DONE;
  }

  @Override
  public Activity transition(Drawing.Transition transition) {
    Effect effect = transition.effects().get(values.of(transition.choice()));
    Placed content = place(transition.content(), transition.position(), transition.inverted());
    Canvas view = view();
    TransitionSteps pictures =
        new TransitionSteps(effect, target, view, content.show(view.blankTwin()));
    run.latch(pictures.rolling());
    int steps = pictures.steps();
    return StepActivity.of(
        steps,
        values.of(transition.every()),
        k -> {
          view();
          pictures.step(k);
          if (effect.dims()) {
            board.control(target, chip -> chip.dim = Math.min(k, steps - k));
          }
        });
  }

  @Override
  public Activity frames(Drawing.Frames frames) {
    Placed content = place(frames.content(), frames.position(), frames.inverted());
    int[] delays = frames.delays().stream().mapToInt(values::of).toArray();
    IntUnaryOperator step =
        k -> {
          content.put(view(), frames.mode(), k - 1);
          return delays[k - 1];
        };
    return new StepActivity(delays.length, step, () -> {});
  }

  @Override
  public Activity invert(Drawing.Invert invert) {
    view().invert();
    return Activity.DONE;
  }

  @Override
  public Activity scroll(Drawing.Scroll scroll) {
    ScrollPath path = new ScrollPath(scroll, values);
    boolean inverted = values.holds(scroll.inverted());
    IntConsumer step =
        k -> {
          Canvas view = view();
          path.draw(view, k);
          if (inverted) {
            view.invert();
          }
        };
    return StepActivity.of(path.steps(), values.of(scroll.every()), step)
        .cutShortWhen(run.changeOf(scroll.content()));
  }

  @Override
  public Activity feed(Drawing.Feed feed) {
    ScrollPath path =
        new ScrollPath(target, feed.content(), feed.position(), feed.direction(), values);
    boolean inverted = values.holds(feed.inverted());
    int steps = Math.max(1, path.length() + values.of(feed.gap()));
    IntConsumer step =
        k -> {
          Canvas view = view();
          Canvas source = view.blankTwin();
          path.draw(source, k, 0);
          if (inverted) {
            source.invert();
          }
          view.push(feed.direction(), source);
        };
    return StepActivity.of(steps, values.of(feed.every()), step)
        .cutShortWhen(run.changeOf(feed.content()));
  }

  @Override
  public Activity pan(Drawing.Pan pan) {
    Placed still = place(pan.content(), pan.position(), pan.inverted());
    int excess = still.strip.width() - target.width();
    int steps = Math.max(1, excess) + 1;
    int hold = values.of(pan.hold());
    int every = values.of(pan.every());
    IntUnaryOperator step =
        k -> {
          (excess <= 0 ? still : new Placed(still.strip, 1L - k, still.y, still.inverted))
              .show(view());
          return k == 1 || k == steps ? hold : every;
        };
    return new StepActivity(steps, step, () -> {}).cutShortWhen(run.changeOf(pan.content()));
  }

  @Override
  public Activity blink(Drawing.Blink blink) {
    Placed first = place(blink.first(), blink.position(), blink.inverted());
    Placed second = place(blink.second(), blink.position(), blink.inverted());
    int duration = values.of(blink.ms());
    int phase = values.of(blink.every());
    Canvas view = first.show(view());
    if (blink.hardware()) {
      board.startBlinking(target, second.show(view.blankTwin()), blink.fast());
      return blink.forever()
          ? new WaitUntilActivity(() -> false)
          : StepActivity.hold(
              duration,
              () -> {
                view();
                blink.cleanup().ifPresent(board::undo);
              });
    }
    IntConsumer show = k -> (k % 2 == 1 ? first : second).show(view());
    if (blink.forever()) {
      return new WhileActivity(() -> true, () -> StepActivity.of(2, phase, show));
    }
    IntUnaryOperator step =
        k -> {
          show.accept(k);
          return Math.min(phase, duration - (k - 1) * phase);
        };
    return new StepActivity(-Math.floorDiv(-duration, phase), step, () -> first.show(view()));
  }

  @Override
  public Activity bar(Drawing.Bar bar) {
    Range scale = new Range(values.of(bar.low()), values.of(bar.high()));
    long filled = (long) scale.clamp(values.of(bar.value())) - scale.min();
    long units = filled * bar.direction().span(target) / ((long) scale.max() - scale.min());
    view().bar((int) units, bar.direction());
    return Activity.DONE;
  }

  @Override
  public Activity shape(Drawing.Shape shape) {
    int[] numbers = shape.numbers().stream().mapToInt(values::of).toArray();
    view().paint(ShapeDots.of(shape.form(), numbers), !shape.dark());
    return Activity.DONE;
  }

  private Canvas view() {
    return board.drawOn(target);
  }

  private Placed place(Content content, Position position, Expression inverted) {
    Strip strip = Strip.of(content, target.kind(), values);
    return new Placed(
        strip,
        strip.x(target, position, values),
        strip.y(target, position, values),
        values.holds(inverted));
  }
}
