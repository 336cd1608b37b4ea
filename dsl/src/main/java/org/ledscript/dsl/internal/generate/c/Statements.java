package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.dsl.internal.generate.common.Comments;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Reads;
import org.ledscript.runtime.internal.model.program.Statement;

/**
 * Writes a block of statements into a routine. Those that draw it leaves to {@link DrawingCode}.
 */
final class Statements {
  private final GeneratorContext parts;
  private final Routine routine;
  private final VariableScope scope;
  private final int loopDepth;
  private final Code code;
  private final Expressions expressions;

  private Statements(GeneratorContext parts, Routine routine, VariableScope scope, int loopDepth) {
    this.parts = parts;
    this.routine = routine;
    this.scope = scope;
    this.loopDepth = loopDepth;
    code = routine.code();
    expressions = parts.contents().expressions(scope);
  }

  static Routine animation(GeneratorContext parts, int index, int track) {
    List<Statement> body = parts.script().program().animations().get(index).body();
    return parts
        .routines()
        .animation(
            index,
            track,
            routine -> new Statements(parts, routine, parts.inputs().scope(), 0).write(body));
  }

  private void write(List<Statement> block) {
    for (Statement statement : block) {
      String words = parts.script().textOf(statement);
      if (!words.isBlank()) {
        code.line(Comments.inC(words));
      }
      if (statement instanceof Drawing drawing) {
        new DrawingCode(parts, routine, drawing.target()).write(drawing, scope);
      } else if (!statement.blocks().isEmpty()) {
        compound(statement);
      } else {
        simple(statement);
      }
    }
  }

  private void simple(Statement statement) {
    ChipCode chips = parts.chips();
    if (statement instanceof Leaf.Wait wait) {
      routine.hold(wait.ms(), expressions);
    } else if (statement instanceof Leaf.WaitUntil wait) {
      parts.unit().use(Feature.POLLING);
      code.open("if (" + expressions.not(wait.condition()) + ")").open("do");
      routine.hold("WAITING");
      code.close(" while (" + expressions.not(wait.condition()) + ");")
          .line("stop_waiting(p, " + routine.track() + ");")
          .close();
      routine.hold("1");
    } else if (statement instanceof Leaf.Signal signal) {
      code.line(parts.inputs().signal(signal.signal()) + " = true;");
    } else if (statement instanceof Statement.Play play) {
      routine.call(animation(parts, play.animation(), routine.track()));
    } else if (statement instanceof Leaf.Brightness brightness) {
      code.line(
          chips.set(
              brightness.target(), ChipCode.Setting.LEVEL, expressions.of(brightness.level())));
    } else if (statement instanceof Leaf.FadeTo fade) {
      fade(fade);
    } else if (statement instanceof Leaf.Sleep sleep) {
      code.line(chips.set(sleep.target(), ChipCode.Setting.ASLEEP, sleep.asleep() ? "1" : "0"));
    } else if (statement instanceof Leaf.LampTest test) {
      code.line(chips.set(test.target(), ChipCode.Setting.LAMP_TEST, "1"));
      routine.hold(test.ms(), expressions);
      code.line(chips.set(test.target(), ChipCode.Setting.LAMP_TEST, "0"));
    } else if (statement instanceof Leaf.Write write) {
      code.line(parts.anyChips().write(write, expressions.of(write.value())));
    }
  }

  private void fade(Leaf.FadeTo fade) {
    Expressions pinned =
        parts
            .contents()
            .expressions(
                parts.inputs().copied(code, scope, routine.track(), new Reads().add(fade)));
    String level = parts.scratch(routine, "step", IntType.UINT8);
    String goal = pinned.bracketed(fade.level());
    code.line(level + " = " + parts.chips().level(fade.target()) + ";");
    code.open("while (" + level + " != " + goal + ")");
    code.line(
        level
            + " = (uint8_t)("
            + level
            + " > "
            + goal
            + " ? "
            + level
            + " - 1 : "
            + level
            + " + 1);");
    code.line(parts.chips().set(fade.target(), ChipCode.Setting.LEVEL, level));
    routine.hold(fade.every(), pinned);
    code.close();
  }

  private void compound(Statement statement) {
    if (statement instanceof Statement.If choice) {
      code.open("if (" + expressions.of(choice.condition()) + ")");
      write(choice.then());
      if (!choice.otherwise().isEmpty()) {
        code.otherwise();
        write(choice.otherwise());
      }
      code.close();
    } else if (statement instanceof Statement.While loop) {
      String condition = expressions.of(loop.condition());
      code.open(condition.equals("1") ? "for (;;)" : "while (" + condition + ")");
      write(loop.body());
      code.close();
    } else if (statement instanceof Statement.Repeat repeat) {
      IntType type = IntType.holding(repeat.count().range());
      String left = loopVariable("passes_left", type);
      code.open(
          "for ("
              + left
              + " = "
              + expressions.as(type, repeat.count())
              + "; "
              + left
              + " > 0; "
              + left
              + "--)");
      new Statements(parts, routine, scope, loopDepth + 1).write(repeat.body());
      code.close();
    } else if (statement instanceof Statement.For loop) {
      count(loop);
    } else if (statement instanceof Statement.Until until) {
      until(until);
    } else {
      parallel((Statement.Parallel) statement);
    }
  }

  /** The test follows the pass, so that the counter never leaves its range. */
  private void count(Statement.For loop) {
    Range from = loop.from().range();
    Range to = loop.to().range();
    IntType type = IntType.holding(Math.min(from.min(), to.min()), Math.max(from.max(), to.max()));
    String counter = loopVariable("loop_" + loop.name(), type);
    String last = expressions.bracketed(loop.to());
    if (Expressions.constant(loop.to()).isEmpty()) {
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
            parts,
            routine,
            scope.withCounter(
                loop.counter(), new VariableScope.Variable(counter, type == IntType.INT32)),
            loopDepth + 1)
        .write(loop.body());
    code.open("if (" + counter + " == " + last + ")").line("break;").close().close();
  }

  private void until(Statement.Until until) {
    parts.unit().use(Feature.POLLING);
    code.open("if (" + expressions.not(until.condition()) + ")");
    List<Routine> body = List.of(branchOff("run_until", 0, until.body()));
    awaitAll(body);
    code.open("if (" + expressions.of(until.condition()) + ")");
    undoLeftovers(until.body());
    code.line("abandon(p, " + body.get(0).track() + ");").close().close();
    joinAll(body);
    code.close();
  }

  /** The picture stays as it stands, but no lamp test, dimming or hardware blink outlives it. */
  private void undoLeftovers(List<Statement> abandoned) {
    Set<String> undoings = new LinkedHashSet<>();
    for (Statement statement : parts.script().program().reachable(abandoned)) {
      if (statement instanceof Leaf.LampTest test) {
        undoings.add(parts.chips().set(test.target(), ChipCode.Setting.LAMP_TEST, "0"));
      } else if (statement instanceof Drawing.Blink blink && blink.hardware()) {
        Code stop = new Code();
        parts.canvases().aim(stop, blink.target());
        undoings.add(stop + DrawingCode.stopBlinking(parts, blink.target()));
      } else if (statement instanceof Drawing.Transition change
          && change.effect() instanceof Effect.Fade) {
        undoings.add(parts.chips().set(change.target(), ChipCode.Setting.DIM, "0"));
      }
    }
    undoings.forEach(code::line);
  }

  private void parallel(Statement.Parallel parallel) {
    List<Routine> branches = new ArrayList<>();
    parallel
        .branches()
        .forEach(body -> branches.add(branchOff("run_branch", branches.size(), body)));
    awaitAll(branches);
    code.close();
    joinAll(branches);
  }

  private Routine branchOff(String name, int place, List<Statement> body) {
    Routine branch =
        parts
            .routines()
            .block(name, routine, place, own -> new Statements(parts, own, scope, 0).write(body));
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

  private void joinAll(List<Routine> branches) {
    code.line("p->due[" + routine.track() + "] = p->due[" + branches.get(0).track() + "];");
    branches.stream()
        .skip(1)
        .forEach(branch -> code.line("join(p, " + routine.track() + ", " + branch.track() + ");"));
  }

  private String loopVariable(String name, IntType type) {
    return parts.unit().members().variable(List.of(routine, loopDepth), name, type, "");
  }
}
