package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.dsl.internal.generate.common.Comments;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Binding;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.model.program.Watched;

/**
 * Writes a block of statements into a routine. Those without blocks it leaves to {@link LeafCode}.
 */
final class Statements implements Statement.Visitor<Code> {
  private final GeneratorContext context;
  private final Routine routine;
  private final VariableScope scope;
  private final int loopDepth;
  private final Code code;
  private final Expressions expressions;

  private Statements(
      GeneratorContext context, Routine routine, VariableScope scope, int loopDepth) {
    this.context = context;
    this.routine = routine;
    this.scope = scope;
    this.loopDepth = loopDepth;
    code = routine.code();
    expressions = context.expressions(scope);
  }

  static Routine animation(GeneratorContext context, int index, int track) {
    Animation animation = context.script().program().animations().get(index);
    return context
        .routines()
        .shared(
            index,
            track,
            "run_" + animation.name(),
            context.quote(animation),
            routine ->
                new Statements(context, routine, VariableScope.EMPTY, 0).write(animation.body()));
  }

  private Code write(List<Statement> block) {
    return write(block, false);
  }

  private Code write(List<Statement> block, boolean repeatsForever) {
    for (int i = 0; i < block.size(); i++) {
      Statement statement = block.get(i);
      String words = context.quote(statement);
      if (!words.isBlank()) {
        code.line(Comments.inC(words));
      }
      context.unit().quote(words);
      OptionalInt shownFor = Overdrawing.shownFor(block, i, repeatsForever);
      routine.onlyIf(
          shownFor.isPresent() && routine.canSkip()
              ? routine.late() + " < " + shownFor.getAsInt()
              : "",
          () -> statement.accept(this));
    }
    return code;
  }

  @Override
  public Code leaf(Leaf leaf) {
    return leaf.accept(new LeafCode(context, routine, scope));
  }

  @Override
  public Code play(Statement.Play play) {
    return routine.call(animation(context, play.animation(), routine.track()));
  }

  @Override
  public Code branch(Statement.If choice) {
    code.open("if (" + expressions.of(choice.condition()) + ")");
    write(choice.then());
    if (!choice.otherwise().isEmpty()) {
      code.otherwise();
      write(choice.otherwise());
    }
    return code.close();
  }

  @Override
  public Code whileLoop(Statement.While loop) {
    code.open(isForever(loop) ? "for (;;)" : "while (" + expressions.of(loop.condition()) + ")");
    return write(loop.body(), isForever(loop)).close();
  }

  @Override
  public Code repeat(Statement.Repeat repeat) {
    IntType type = IntType.holding(repeat.count().range());
    String left = loopVariable("passes_left", type);
    code.open(
        "for (%1$s = %2$s; %1$s > 0; %1$s--)"
            .formatted(left, expressions.as(type, repeat.count())));
    return new Statements(context, routine, scope, loopDepth + 1).write(repeat.body()).close();
  }

  /** The test follows the pass, so that the counter never leaves its range. */
  @Override
  public Code forLoop(Statement.For loop) {
    Range from = loop.from().range();
    Range to = loop.to().range();
    IntType type = IntType.holding(Math.min(from.min(), to.min()), Math.max(from.max(), to.max()));
    String counter = loopVariable("loop_" + loop.name(), type);
    String last = expressions.bracketed(loop.to());
    if (Expressions.fixedValue(loop.to()).isEmpty()) {
      last = loopVariable("last_pass", type);
      code.line(last + " = " + expressions.as(type, loop.to()) + ";");
    }
    String step =
        from.max() <= to.min()
            ? counter + "++"
            : from.min() >= to.max()
                ? counter + "--"
                : counter + " < " + last + " ? " + counter + "++ : " + counter + "--";
    code.open("for (" + counter + " = " + expressions.as(type, loop.from()) + ";; " + step + ")");
    new Statements(context, routine, scope.withNumber(loop.counter(), counter, type), loopDepth + 1)
        .write(loop.body());
    return code.open("if (" + counter + " == " + last + ")").line("break;").close().close();
  }

  @Override
  public Code let(Statement.Let let) {
    Statements inner = this;
    for (Binding binding : let.bindings()) {
      inner =
          new Statements(context, routine, binding.accept(inner.new Binder()), inner.loopDepth + 1);
    }
    return inner.write(let.body());
  }

  @Override
  public Code watch(Statement.Watch watch) {
    context.unit().use(Feature.POLLING);
    Watched watched = context.program().watched(watch.body());
    List<String> changes = new ArrayList<>();
    code.open("for (;;)");
    for (int input : watched.inputs()) {
      changes.add(remember(context.program().inputs().get(input), context.inputs().member(input)));
    }
    for (int input : watched.expiring()) {
      changes.add(remember(new Input.Flag("fresh_" + input, false), context.inputs().fresh(input)));
    }
    List<String> assignments = new ArrayList<>();
    for (int variable : watched.variables()) {
      assignments.add(
          remember(
              context.program().variables().get(variable), context.variables().member(variable)));
    }
    if (!assignments.isEmpty()) {
      String began = loopVariable("pass_began", IntType.UINT32);
      code.line(began + " = " + time() + ";");
      changes.add("((" + String.join(" || ", assignments) + ") && reached(p, " + began + " + 1))");
    }
    new Statements(context, routine, scope, loopDepth + 1).write(watch.body());
    code.open(changes.isEmpty() ? "for (;;)" : "while (!(" + String.join(" || ", changes) + "))");
    return routine.hold("WAITING").line(time() + " = p->now;").close().close();
  }

  /** Keeps the present value, and returns the test of whether it has changed since. */
  private String remember(Input declared, String member) {
    ValueStorage storage = context.inputs().storage(declared);
    String seen =
        storage.declare(
            context.unit().members(),
            List.of(routine, loopDepth, member),
            "seen_" + declared.name(),
            "");
    code.line(storage.assignment(seen, member));
    return storage.differs(seen, member);
  }

  @Override
  public Code during(Statement.During during) {
    boolean canBeSkipped = during.ms().range().min() == 0;
    return routine.onlyIf(
        canBeSkipped ? expressions.bracketed(during.ms()) + " != 0" : "",
        () -> {
          Routine body = branchOff("run_during", during, 0, true);
          code.line(
              time() + " = " + time() + " + " + expressions.as(IntType.UINT32, during.ms()) + ";");
          code.open("while (!reached(p, " + time() + "))");
          advance(body);
          routine.hold("WAITING").close();
          undo(during.body());
        });
  }

  @Override
  public Code until(Statement.Until until) {
    context.unit().use(Feature.POLLING);
    boolean readsRun =
        !until.find(Expression.Load.class).isEmpty() || !until.find(Expression.Lit.class).isEmpty();
    code.open("if (" + expressions.not(until.condition()) + ")");
    List<Routine> body =
        List.of(
            branchOff(
                "run_until", until, 0, readsRun || !until.find(Expression.Stale.class).isEmpty()));
    awaitAll(body);
    if (readsRun) {
      // Or two blocks could abandon each other for ever at one instant.
      code.open(
          "while ("
              + expressions.bracketed(until.condition())
              + " && !reached(p, "
              + time()
              + " + 1))");
      routine.hold("WAITING").close();
    }
    code.open("if (" + expressions.of(until.condition()) + ")");
    undo(until.body()).line("abandon(p, " + body.get(0).track() + ");").close().close();
    return joinAll(body).close();
  }

  private Code undo(List<Statement> abandoned) {
    context.program().cleanups(abandoned).forEach(cleanup -> context.undo(code, cleanup));
    return code;
  }

  @Override
  public Code parallel(Statement.Parallel parallel) {
    List<Routine> branches = new ArrayList<>();
    parallel
        .branches()
        .forEach(body -> branches.add(branchOff("run_branch", parallel, branches.size(), false)));
    if (parallel.branches().stream().anyMatch(Statements::neverEnds)) {
      code.open("for (;;)");
      branches.forEach(this::advance);
      return routine.hold("WAITING").close();
    }
    awaitAll(branches).close();
    return joinAll(branches);
  }

  private Routine branchOff(String name, Statement owner, int place, boolean interruptible) {
    List<Statement> body = owner.blocks().get(place);
    String comment =
        context.quote(owner) + (owner.blocks().size() > 1 ? ", branch " + (place + 1) : "");
    Routine branch =
        context
            .routines()
            .block(
                name,
                comment,
                routine,
                place,
                interruptible,
                own -> new Statements(context, own, scope, 0).write(body));
    routine.rewind(branch);
    code.line("branch_off(p, " + branch.track() + ", " + routine.track() + ");");
    return branch;
  }

  /** Opens a loop that runs the routines at each tick until all have ended. */
  private Code awaitAll(List<Routine> branches) {
    code.open("for (;;)");
    branches.forEach(this::advance);
    code.open(
        branches.stream()
            .map(branch -> "p->state[" + branch.track() + "] == TRACK_ENDED")
            .collect(Collectors.joining(" && ", "if (", ")")));
    code.line("break;").close();
    return routine.hold("WAITING");
  }

  private void advance(Routine branch) {
    String call = branch.invocation(() -> context.routines().lateness(branch.track()));
    code.open("while (is_due(p, %1$s) && schedule(p, %1$s, %2$s))".formatted(branch.track(), call))
        .close();
  }

  /** Whether that is plain to see. */
  private static boolean neverEnds(List<Statement> block) {
    return block.stream()
        .anyMatch(
            statement ->
                statement instanceof Statement.Watch
                    || statement instanceof Statement.While loop && isForever(loop));
  }

  private static boolean isForever(Statement.While loop) {
    return Expressions.fixedValue(loop.condition()).equals(OptionalInt.of(1));
  }

  private String time() {
    return "p->due[" + routine.track() + "]";
  }

  private Code joinAll(List<Routine> branches) {
    code.line(time() + " = p->due[" + branches.get(0).track() + "];");
    branches.stream()
        .skip(1)
        .forEach(branch -> code.line("join(p, " + routine.track() + ", " + branch.track() + ");"));
    return code;
  }

  private String loopVariable(String name, IntType type) {
    return context.unit().members().variable(List.of(routine, loopDepth), name, type, "");
  }

  /** Gives a binding its value, and returns the scope that has it. */
  private final class Binder implements Binding.Visitor<VariableScope> {
    @Override
    public VariableScope value(Binding.Value value) {
      IntType type = IntType.holding(value.value().range());
      return number(value, type, expressions.as(type, value.value()));
    }

    @Override
    public VariableScope random(Binding.Random random) {
      IntType type = IntType.holding(random.low().range().min(), random.high().range().max());
      return number(
          random,
          type,
          "("
              + type
              + ")"
              + Expressions.call(
                  "random_between", expressions.of(random.low()), expressions.of(random.high())));
    }

    @Override
    public VariableScope copy(Binding.Copy copy) {
      ValueStorage storage =
          context.inputs().storage(context.program().inputs().get(copy.source().input()).element());
      String member =
          storage.declare(
              context.unit().members(), List.of(routine, loopDepth), "local_" + copy.name(), "");
      code.line(storage.assignment(member, expressions.array(copy.source())));
      return scope.withCopy(copy.local(), member);
    }

    private VariableScope number(Binding binding, IntType type, String value) {
      String member =
          loopVariable(binding.name().isEmpty() ? "local" : "local_" + binding.name(), type);
      code.line(member + " = " + value + ";");
      return scope.withNumber(binding.local(), member, type);
    }
  }
}
