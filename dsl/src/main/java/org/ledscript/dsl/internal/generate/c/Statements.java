package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.dsl.internal.generate.common.Comments;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;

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
    expressions = context.contents().expressions(scope);
  }

  static Routine animation(GeneratorContext context, int index, int track) {
    List<Statement> body = context.script().program().animations().get(index).body();
    return context
        .routines()
        .animation(
            index,
            track,
            routine -> new Statements(context, routine, context.inputs().scope(), 0).write(body));
  }

  private Code write(List<Statement> block) {
    for (Statement statement : block) {
      String words = context.script().textOf(statement);
      if (!words.isBlank()) {
        code.line(Comments.inC(words));
      }
      statement.accept(this);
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
    String condition = expressions.of(loop.condition());
    code.open(condition.equals("1") ? "for (;;)" : "while (" + condition + ")");
    return write(loop.body()).close();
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
    new Statements(
            context,
            routine,
            scope.withCounter(loop.counter(), new Operand(counter, type == IntType.INT32)),
            loopDepth + 1)
        .write(loop.body());
    return code.open("if (" + counter + " == " + last + ")").line("break;").close().close();
  }

  @Override
  public Code until(Statement.Until until) {
    context.unit().use(Feature.POLLING);
    code.open("if (" + expressions.not(until.condition()) + ")");
    List<Routine> body = List.of(branchOff("run_until", 0, until.body()));
    awaitAll(body);
    code.open("if (" + expressions.of(until.condition()) + ")");
    context
        .script()
        .program()
        .cleanups(until.body())
        .forEach(cleanup -> context.undo(code, cleanup));
    code.line("abandon(p, " + body.get(0).track() + ");").close().close();
    return joinAll(body).close();
  }

  @Override
  public Code parallel(Statement.Parallel parallel) {
    List<Routine> branches = new ArrayList<>();
    parallel
        .branches()
        .forEach(body -> branches.add(branchOff("run_branch", branches.size(), body)));
    awaitAll(branches);
    code.close();
    return joinAll(branches);
  }

  private Routine branchOff(String name, int place, List<Statement> body) {
    Routine branch =
        context
            .routines()
            .block(name, routine, place, own -> new Statements(context, own, scope, 0).write(body));
    routine.rewind(branch);
    code.line("branch_off(p, " + branch.track() + ", " + routine.track() + ");");
    return branch;
  }

  /** Opens a loop that runs the routines at each tick until all have ended. */
  private void awaitAll(List<Routine> branches) {
    code.open("for (;;)");
    for (Routine branch : branches) {
      code.open(
              "while (is_due(p, "
                  + branch.track()
                  + ") && schedule(p, "
                  + branch.track()
                  + ", "
                  + branch.name()
                  + "(p)))")
          .close();
    }
    code.open(
        branches.stream()
            .map(branch -> "p->state[" + branch.track() + "] == TRACK_ENDED")
            .collect(Collectors.joining(" && ", "if (", ")")));
    code.line("break;").close();
    routine.hold("WAITING");
  }

  private Code joinAll(List<Routine> branches) {
    code.line("p->due[" + routine.track() + "] = p->due[" + branches.get(0).track() + "];");
    branches.stream()
        .skip(1)
        .forEach(branch -> code.line("join(p, " + routine.track() + ", " + branch.track() + ");"));
    return code;
  }

  private String loopVariable(String name, IntType type) {
    return context.unit().members().variable(List.of(routine, loopDepth), name, type, "");
  }
}
