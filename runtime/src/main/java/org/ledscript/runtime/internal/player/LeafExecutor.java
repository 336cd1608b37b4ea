package org.ledscript.runtime.internal.player;

import java.util.function.BooleanSupplier;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;

/** Begins the statements that run no others. */
final class LeafExecutor implements Leaf.LeafVisitor<Activity> {
  private final RunState run;
  private final BoardState board;
  private final ExpressionEvaluator values;

  LeafExecutor(RunState run, ExpressionEvaluator values) {
    this.run = run;
    this.board = run.board();
    this.values = values;
  }

  @Override
  public Activity drawing(Drawing drawing) {
    return drawing.accept(new DrawingExecutor(run, drawing.target(), values));
  }

  @Override
  public Activity brightness(Leaf.Brightness brightness) {
    int level = values.of(brightness.level());
    assert level >= 0 && level <= 15;
    board.control(brightness.target(), chip -> chip.level = level);
    return Activity.DONE;
  }

  @Override
  public Activity fadeTo(Leaf.FadeTo fade) {
    int goal = values.of(fade.level());
    assert goal >= 0 && goal <= 15;
    return StepActivity.of(
        board.distance(fade.target(), goal),
        values.of(fade.every()),
        k -> board.control(fade.target(), chip -> chip.level += Integer.signum(goal - chip.level)));
  }

  @Override
  public Activity sleep(Leaf.Sleep sleep) {
    board.control(sleep.target(), chip -> chip.asleep = sleep.asleep());
    return Activity.DONE;
  }

  @Override
  public Activity lampTest(Leaf.LampTest test) {
    board.control(test.target(), chip -> chip.lampTest = true);
    return StepActivity.hold(values.of(test.ms()), () -> test.cleanup().ifPresent(board::undo));
  }

  @Override
  public Activity write(Leaf.Write write) {
    board.write(write, values.of(write.value()));
    return Activity.DONE;
  }

  @Override
  public Activity waitFor(Leaf.Wait wait) {
    return StepActivity.hold(values.of(wait.ms()), () -> {});
  }

  @Override
  public Activity waitUntil(Leaf.WaitUntil wait) {
    BooleanSupplier condition = () -> values.holds(wait.condition());
    return condition.getAsBoolean()
        ? StepActivity.hold(1, () -> {})
        : new WaitUntilActivity(condition);
  }

  @Override
  public Activity signal(Leaf.Signal signal) {
    return run.signals().raise(signal);
  }

  @Override
  public Activity assign(Leaf.Assign assign) {
    int item = values.of(assign.index());
    assert item >= 0 && item < run.program().variables().get(assign.variable()).items().size();
    run.variables().setNumber(assign.variable(), item, values.of(assign.value()));
    return Activity.DONE;
  }
}
