package org.ledscript.runtime.internal.player;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;

/** Begins statements: does what each does at once, and gives the rest of it, if any. */
final class StatementExecutor implements Statement.Visitor<Activity> {
  private final RunState run;
  private final ExpressionEvaluator values;

  StatementExecutor(RunState run, ExpressionEvaluator values) {
    this.run = run;
    this.values = values;
  }

  Activity block(List<Statement> body) {
    return new SequenceActivity(i -> i < body.size(), i -> begin(body.get((int) i)), true);
  }

  private Activity begin(Statement statement) {
    Activity rest = statement.accept(this);
    return rest == Activity.DONE ? rest : new StatementActivity(statement, rest);
  }

  @Override
  public Activity leaf(Leaf leaf) {
    return leaf.accept(new LeafExecutor(run, values));
  }

  @Override
  public Activity play(Statement.Play play) {
    return block(run.program().animations().get(play.animation()).body());
  }

  @Override
  public Activity until(Statement.Until until) {
    BooleanSupplier condition = () -> values.holds(until.condition());
    return condition.getAsBoolean()
        ? Activity.DONE
        : new UntilActivity(condition, block(until.body()), () -> abandon(until.body()));
  }

  @Override
  public Activity repeat(Statement.Repeat repeat) {
    int count = values.of(repeat.count());
    return new SequenceActivity(i -> i < count, i -> block(repeat.body()), true);
  }

  @Override
  public Activity forLoop(Statement.For loop) {
    long from = values.of(loop.from());
    long distance = values.of(loop.to()) - from;
    return new SequenceActivity(
        i -> i <= Math.abs(distance),
        i ->
            new StatementExecutor(
                    run, values.with(loop.counter(), (int) (from + i * Long.signum(distance))))
                .block(loop.body()),
        true);
  }

  @Override
  public Activity whileLoop(Statement.While loop) {
    return new SequenceActivity(
        i -> values.holds(loop.condition()), i -> block(loop.body()), false);
  }

  @Override
  public Activity branch(Statement.If choice) {
    return block(values.holds(choice.condition()) ? choice.then() : choice.otherwise());
  }

  @Override
  public Activity parallel(Statement.Parallel parallel) {
    return new ParallelActivity(parallel.branches().stream().map(this::block).toList());
  }

  private void abandon(List<Statement> body) {
    run.program().cleanups(body).forEach(run.board()::undo);
  }
}
