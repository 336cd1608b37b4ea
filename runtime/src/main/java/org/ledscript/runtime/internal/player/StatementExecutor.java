package org.ledscript.runtime.internal.player;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Binding;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;

/** Begins statements: does what each does at once, and gives the rest of it, if any. */
final class StatementExecutor implements Statement.Visitor<Activity> {
  private final RunState run;
  private final ExpressionEvaluator values;

  /**
   * The statement that it begins, which is outside that statement's blocks. Null for a whole
   * animation.
   */
  private final @Nullable ExecutionPoint point;

  StatementExecutor(RunState run, ExpressionEvaluator values, @Nullable ExecutionPoint point) {
    this.run = run;
    this.values = values;
    this.point = point;
  }

  Activity block(List<Statement> body) {
    return block(body, -1);
  }

  private Activity block(List<Statement> body, int branch) {
    return new SequenceActivity(
        body.size(), i -> run.begin(new ExecutionPoint(body.get((int) i), values, point, branch)));
  }

  private StatementExecutor seeing(ExpressionEvaluator more) {
    return new StatementExecutor(run, more, point);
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
    if (condition.getAsBoolean()) {
      return Activity.DONE;
    }
    boolean readsRun =
        until.find(Expression.class).stream()
            .anyMatch(part -> part instanceof Expression.Load || part instanceof Expression.Lit);
    return new UntilActivity(condition, readsRun, block(until.body()), () -> abandon(until.body()));
  }

  @Override
  public Activity repeat(Statement.Repeat repeat) {
    int count = values.of(repeat.count());
    return new SequenceActivity(count, i -> block(repeat.body()));
  }

  @Override
  public Activity forLoop(Statement.For loop) {
    long from = values.of(loop.from());
    long distance = values.of(loop.to()) - from;
    return new SequenceActivity(
        Math.abs(distance) + 1,
        i ->
            seeing(values.with(loop.counter(), (int) (from + i * Long.signum(distance))))
                .block(loop.body()));
  }

  @Override
  public Activity whileLoop(Statement.While loop) {
    return new WhileActivity(() -> values.holds(loop.condition()), () -> block(loop.body()));
  }

  @Override
  public Activity branch(Statement.If choice) {
    return block(values.holds(choice.condition()) ? choice.then() : choice.otherwise());
  }

  @Override
  public Activity parallel(Statement.Parallel parallel) {
    List<Activity> branches = new ArrayList<>();
    for (List<Statement> body : parallel.branches()) {
      branches.add(block(body, branches.size()));
    }
    return new ParallelActivity(branches);
  }

  @Override
  public Activity let(Statement.Let let) {
    StatementExecutor inner = this;
    for (Binding binding : let.bindings()) {
      inner = seeing(binding.accept(inner.new Binder()));
    }
    return inner.block(let.body());
  }

  @Override
  public Activity watch(Statement.Watch watch) {
    return new WatchActivity(run, run.program().watched(watch.body()), () -> block(watch.body()));
  }

  @Override
  public Activity during(Statement.During during) {
    int ms = values.of(during.ms());
    return ms == 0
        ? Activity.DONE
        : new DuringActivity(ms, block(during.body()), () -> abandon(during.body()));
  }

  /** Gives these values with one binding more. */
  private final class Binder implements Binding.Visitor<ExpressionEvaluator> {
    @Override
    public ExpressionEvaluator value(Binding.Value value) {
      return values.with(value.local(), values.of(value.value()));
    }

    @Override
    public ExpressionEvaluator random(Binding.Random random) {
      return values.with(
          random.local(), run.random(values.of(random.low()), values.of(random.high())));
    }

    @Override
    public ExpressionEvaluator copy(Binding.Copy copy) {
      return values.with(copy);
    }
  }

  private void abandon(List<Statement> body) {
    run.program().cleanups(body).forEach(run.board()::undo);
  }
}
