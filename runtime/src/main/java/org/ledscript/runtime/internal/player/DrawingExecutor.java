package org.ledscript.runtime.internal.player;

import java.util.function.IntUnaryOperator;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Target;
import org.ledscript.runtime.internal.player.draw.Canvas;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;
import org.ledscript.runtime.internal.player.draw.ScrollPath;
import org.ledscript.runtime.internal.player.draw.Strip;
import org.ledscript.runtime.internal.player.draw.TransitionSteps;

/** Begins a statement that draws on one target. */
final class DrawingExecutor implements Drawing.DrawingVisitor<Activity> {
  private final BoardState board;
  private final Target target;
  private final ExpressionEvaluator values;

  /** Content with its inputs read and its place found. */
  private record Placed(Strip strip, long x, long y) {
    Canvas draw(Canvas view, boolean adds, int frame) {
      if (!adds) {
        view.clear();
      }
      strip.draw(view, x, y, frame);
      return view;
    }
  }

  DrawingExecutor(BoardState board, Target target, ExpressionEvaluator values) {
    this.board = board;
    this.target = target;
    this.values = values;
  }

  @Override
  public Activity show(Drawing.Show show) {
    place(show.content(), show.position()).draw(view(), show.adds(), 0);
    return Activity.DONE;
  }

  @Override
  public Activity transition(Drawing.Transition transition) {
    Effect effect = transition.effect();
    Canvas view = view();
    Canvas fresh =
        place(transition.content(), transition.position()).draw(view.blankTwin(), true, 0);
    TransitionSteps pictures = new TransitionSteps(effect, target, view, fresh);
    int steps = effect.steps(target);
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
    Placed content = place(frames.content(), frames.position());
    int[] delays = frames.delays().stream().mapToInt(values::of).toArray();
    IntUnaryOperator step =
        k -> {
          content.draw(view(), frames.adds(), k - 1);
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
    return StepActivity.of(path.steps(), values.of(scroll.every()), k -> path.draw(view(), k));
  }

  @Override
  public Activity blink(Drawing.Blink blink) {
    Placed first = place(blink.first(), blink.position());
    Placed second = place(blink.second(), blink.position());
    int duration = values.of(blink.ms());
    Canvas view = first.draw(view(), false, 0);
    if (blink.hardware()) {
      board.startBlinking(target, second.draw(view.blankTwin(), true, 0), blink.fast());
      return StepActivity.hold(
          duration,
          () -> {
            view();
            blink.cleanup().ifPresent(board::undo);
          });
    }
    int phase = blink.phaseMs();
    IntUnaryOperator step =
        k -> {
          (k % 2 == 1 ? first : second).draw(view(), false, 0);
          return Math.min(phase, duration - (k - 1) * phase);
        };
    return new StepActivity(
        -Math.floorDiv(-duration, phase), step, () -> first.draw(view(), false, 0));
  }

  @Override
  public Activity bar(Drawing.Bar bar) {
    Range scale = new Range(values.of(bar.low()), values.of(bar.high()));
    long filled = (long) scale.clamp(values.of(bar.value())) - scale.min();
    long units = filled * bar.direction().span(target) / ((long) scale.max() - scale.min());
    view().bar((int) units, bar.direction());
    return Activity.DONE;
  }

  private Canvas view() {
    return board.drawOn(target);
  }

  private Placed place(Content content, Position position) {
    Strip strip = Strip.of(content, target.kind(), values);
    return new Placed(strip, strip.x(target, position, values), strip.y(target, position, values));
  }
}
