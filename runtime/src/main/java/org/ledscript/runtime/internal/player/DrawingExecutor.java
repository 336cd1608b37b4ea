package org.ledscript.runtime.internal.player;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.model.program.Target;
import org.ledscript.runtime.internal.player.draw.Canvas;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;
import org.ledscript.runtime.internal.player.draw.ScrollPath;
import org.ledscript.runtime.internal.player.draw.Strip;
import org.ledscript.runtime.internal.player.draw.TransitionSteps;

/** Begins the statements that draw. */
final class DrawingExecutor {
  private final BoardState stage;

  /** Content with its inputs read and its place found. */
  private record Placed(Strip strip, long x, long y) {
    static Placed of(
        Target target, Content content, Position position, ExpressionEvaluator values) {
      Strip strip = Strip.of(content, target.kind(), values);
      return new Placed(
          strip, strip.x(target, position, values), strip.y(target, position, values));
    }

    Canvas draw(Canvas view, boolean adds, int frame) {
      if (!adds) {
        view.clear();
      }
      strip.draw(view, x, y, frame);
      return view;
    }
  }

  DrawingExecutor(BoardState stage) {
    this.stage = stage;
  }

  @Nullable Activity begin(Statement.Drawing statement, ExpressionEvaluator values) {
    Target target = statement.target();
    if (statement instanceof Statement.Scroll scroll) {
      ScrollPath path = new ScrollPath(scroll, values);
      return StepActivity.of(
          path.steps(), values.of(scroll.every()), k -> path.draw(stage.drawOn(target), k));
    } else if (statement instanceof Statement.Transition transition) {
      return transition(transition, values);
    } else if (statement instanceof Statement.Frames frames) {
      return frames(frames, values);
    } else if (statement instanceof Statement.Blink blink) {
      return blink(blink, values);
    } else if (statement instanceof Statement.Show show) {
      Placed.of(target, show.content(), show.position(), values)
          .draw(stage.drawOn(target), show.adds(), 0);
    } else if (statement instanceof Statement.Bar bar) {
      Range scale = new Range(values.of(bar.low()), values.of(bar.high()));
      long filled = (long) scale.clamp(values.of(bar.value())) - scale.min();
      long units = filled * bar.direction().span(target) / ((long) scale.max() - scale.min());
      stage.drawOn(target).bar((int) units, bar.direction());
    } else {
      stage.drawOn(target).invert();
    }
    return null;
  }

  private Activity transition(Statement.Transition transition, ExpressionEvaluator values) {
    Target target = transition.target();
    Effect effect = transition.effect();
    Canvas view = stage.drawOn(target);
    Canvas fresh =
        Placed.of(target, transition.content(), transition.position(), values)
            .draw(view.blankTwin(), true, 0);
    TransitionSteps changeover = new TransitionSteps(effect, target, view, fresh);
    int steps = effect.steps(target);
    return StepActivity.of(
        steps,
        values.of(transition.every()),
        k -> {
          stage.drawOn(target);
          changeover.step(k);
          if (effect instanceof Effect.Fade) {
            stage.control(target, chip -> chip.dim = Math.min(k, steps - k));
          }
        });
  }

  private Activity frames(Statement.Frames frames, ExpressionEvaluator values) {
    Placed content = Placed.of(frames.target(), frames.content(), frames.position(), values);
    int[] delays = frames.delays().stream().mapToInt(values::of).toArray();
    IntUnaryOperator step =
        k -> {
          content.draw(stage.drawOn(frames.target()), frames.adds(), k - 1);
          return delays[k - 1];
        };
    return new StepActivity(delays.length, step, () -> {});
  }

  private Activity blink(Statement.Blink blink, ExpressionEvaluator values) {
    Target target = blink.target();
    Placed first = Placed.of(target, blink.first(), blink.position(), values);
    Placed second = Placed.of(target, blink.second(), blink.position(), values);
    int duration = values.of(blink.duration());
    Canvas view = first.draw(stage.drawOn(target), false, 0);
    if (blink.hardware()) {
      stage.startBlinking(target, second.draw(view.blankTwin(), true, 0), blink.fast());
      return StepActivity.hold(
          duration,
          () -> {
            stage.drawOn(target);
            stage.stopBlinking(target);
          });
    }
    int phase = blink.phaseMs();
    IntUnaryOperator step =
        k -> {
          (k % 2 == 1 ? first : second).draw(stage.drawOn(target), false, 0);
          return Math.min(phase, duration - (k - 1) * phase);
        };
    int phases = -Math.floorDiv(-duration, phase);
    return new StepActivity(phases, step, () -> first.draw(stage.drawOn(target), false, 0));
  }
}
