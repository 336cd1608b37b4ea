package org.ledscript.runtime.internal.player;

import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.model.program.Target;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;

/** Begins statements. Those that draw it leaves to the {@link DrawingExecutor}. */
final class StatementExecutor {
  private final Program program;
  private final BoardState stage;
  private final DrawingExecutor painter;
  private final BitSet signals;

  StatementExecutor(Program program, BoardState stage, BitSet signals) {
    this.program = program;
    this.stage = stage;
    this.painter = new DrawingExecutor(stage);
    this.signals = signals;
  }

  Activity block(List<Statement> body, ExpressionEvaluator values) {
    return new SequenceActivity(i -> i < body.size(), i -> begin(body.get((int) i), values), true);
  }

  /** Does what the statement does at once, and returns the rest of it, if any. */
  private @Nullable Activity begin(Statement statement, ExpressionEvaluator values) {
    if (statement instanceof Statement.Drawing drawing) {
      return painter.begin(drawing, values);
    } else if (statement instanceof Statement.Compound compound) {
      return compound(compound, values);
    } else if (statement instanceof Statement.If choice) {
      return block(values.holds(choice.condition()) ? choice.then() : choice.otherwise(), values);
    } else if (statement instanceof Statement.Parallel parallel) {
      return new ParallelActivity(
          parallel.branches().stream().map(body -> block(body, values)).toList());
    } else if (statement instanceof Statement.Play play) {
      return block(program.animations().get(play.animation()).body(), values);
    } else if (statement instanceof Statement.Wait wait) {
      return StepActivity.hold(values.of(wait.duration()), () -> {});
    } else if (statement instanceof Statement.WaitUntil wait) {
      BooleanSupplier condition = () -> values.holds(wait.condition());
      return condition.getAsBoolean()
          ? StepActivity.hold(1, () -> {})
          : new WaitUntilActivity(condition);
    } else if (statement instanceof Statement.Signal signal) {
      signals.set(signal.signal());
      return null;
    }
    return control(statement, values);
  }

  private @Nullable Activity compound(Statement.Compound statement, ExpressionEvaluator values) {
    List<Statement> body = statement.body();
    if (statement instanceof Statement.Repeat repeat) {
      int count = values.of(repeat.count());
      return new SequenceActivity(i -> i < count, i -> block(body, values), true);
    } else if (statement instanceof Statement.For loop) {
      long from = values.of(loop.from());
      long distance = values.of(loop.to()) - from;
      return new SequenceActivity(
          i -> i <= Math.abs(distance),
          i -> block(body, values.with(loop.id(), (int) (from + i * Long.signum(distance)))),
          true);
    } else if (statement instanceof Statement.While loop) {
      return new SequenceActivity(
          i -> values.holds(loop.condition()), i -> block(body, values), false);
    }
    BooleanSupplier condition = () -> values.holds(((Statement.Until) statement).condition());
    return condition.getAsBoolean()
        ? null
        : new UntilActivity(condition, block(body, values), () -> abandon(body));
  }

  /** The picture stays as it stands, but no lamp test, dimming or hardware blink outlives it. */
  private void abandon(List<Statement> body) {
    for (Statement statement : program.reachable(body)) {
      if (statement instanceof Statement.LampTest test) {
        stage.control(test.target(), chip -> chip.lampTest = false);
      } else if (statement instanceof Statement.Blink blink && blink.hardware()) {
        stage.stopBlinking(blink.target());
      } else if (statement instanceof Statement.Transition transition
          && transition.effect() instanceof Effect.Fade) {
        stage.control(transition.target(), chip -> chip.dim = 0);
      }
    }
  }

  private @Nullable Activity control(Statement statement, ExpressionEvaluator values) {
    if (statement instanceof Statement.FadeTo fade) {
      int from = stage.level(fade.target());
      int distance = values.of(fade.level()) - from;
      return StepActivity.of(
          Math.abs(distance),
          values.of(fade.every()),
          k -> setLevel(fade.target(), from + k * Integer.signum(distance)));
    } else if (statement instanceof Statement.LampTest test) {
      stage.control(test.target(), chip -> chip.lampTest = true);
      return StepActivity.hold(
          values.of(test.duration()),
          () -> stage.control(test.target(), chip -> chip.lampTest = false));
    } else if (statement instanceof Statement.Brightness brightness) {
      setLevel(brightness.target(), values.of(brightness.level()));
    } else if (statement instanceof Statement.Sleep sleep) {
      stage.control(sleep.target(), chip -> chip.asleep = sleep.asleep());
    } else {
      Statement.Write write = (Statement.Write) statement;
      stage.write(write, values.of(write.value()));
    }
    return null;
  }

  private void setLevel(Target target, int level) {
    stage.control(target, chip -> chip.level = level);
  }
}
