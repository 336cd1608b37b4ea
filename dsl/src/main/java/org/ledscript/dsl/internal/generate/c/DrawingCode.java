package org.ledscript.dsl.internal.generate.c;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Reads;
import org.ledscript.runtime.internal.model.program.Target;

/** Writes the statements that draw on one target. */
final class DrawingCode {
  private static final Term FIRST_FRAME = Term.of(0);

  private final GeneratorContext parts;
  private final Routine routine;
  private final Target target;
  private final Code code;
  private final ContentCode contents;

  DrawingCode(GeneratorContext parts, Routine routine, Target target) {
    this.parts = parts;
    this.routine = routine;
    this.target = target;
    code = routine.code();
    contents = parts.contents();
  }

  /** For a view that is on the target. */
  static String stopBlinking(GeneratorContext parts, Target target) {
    return "paint_view(p, PAINT_STEADY);\n" + parts.anyChips().stopBlinking(target);
  }

  static String heading(Direction direction) {
    return direction.dx() != 0
        ? (direction.dx() < 0 ? "TO_LEFT" : "TO_RIGHT")
        : direction.dy() < 0 ? "TO_TOP" : "TO_BOTTOM";
  }

  void write(Drawing statement, VariableScope scope) {
    if (statement instanceof Drawing.Scroll scroll) {
      scroll(scroll, copied(scope, new Reads().add(scroll)));
    } else if (statement instanceof Drawing.Frames frames) {
      frames(frames, copied(scope, new Reads().add(frames)));
    } else if (statement instanceof Drawing.Transition transition) {
      transition(transition, scope);
    } else if (statement instanceof Drawing.Blink blink) {
      blink(blink, scope);
    } else if (statement instanceof Drawing.Show show) {
      take(!show.adds());
      contents.draw(code, target, show.content(), show.position(), scope, FIRST_FRAME);
    } else if (statement instanceof Drawing.Bar bar) {
      Expressions expressions = contents.expressions(scope);
      String numbers =
          Stream.of(bar.value(), bar.low(), bar.high())
              .map(expressions::of)
              .collect(Collectors.joining(", "));
      take(false);
      code.line(
          "bar(p, "
              + numbers
              + ", "
              + bar.direction().span(target)
              + ", "
              + heading(bar.direction())
              + ");");
    } else {
      take(false);
      code.line("paint_view(p, PAINT_INVERSE);");
    }
  }

  /** Readies the target for drawing. Other tracks draw too, so this follows every pause. */
  private void take(boolean clears) {
    parts.canvases().aim(code, target);
    if (parts.unit().uses(Feature.RAW_WRITES)) {
      code.line(parts.anyChips().release(target));
    }
    if (clears) {
      code.line("clear(p);");
    }
  }

  private VariableScope copied(VariableScope scope, Reads reads) {
    return parts.inputs().copied(code, scope, routine.track(), reads);
  }

  /** Opens a loop over steps, and returns the step, counted from 1. */
  private Term steps(Term count, int most) {
    String step = parts.scratch(routine, "step", IntType.holding(0, most + 1L));
    code.open("for (" + step + " = 1; " + step + " <= " + count + "; " + step + "++)");
    return Term.of(step);
  }

  private void scroll(Drawing.Scroll scroll, VariableScope scope) {
    Content content = scroll.content();
    Direction direction = scroll.direction();
    int span = direction.span(target);
    Term width = contents.width(content, target.kind(), scope);
    if (!width.isConstant()) {
      IntType type = IntType.holding(0, contents.extent(content));
      String kept = parts.scratch(routine, "width", type);
      code.line(kept + " = (" + type + ")" + width + ";");
      width = Term.of(kept);
    }
    Term size = direction.dx() != 0 ? width : Term.of(contents.height(content, target.kind()));
    Term step =
        steps(
            size.plus(span),
            span + (size.isConstant() ? (int) size.constant() : contents.extent(content)));
    Term along = direction.dx() + direction.dy() < 0 ? Term.of(span).minus(step) : step.minus(size);
    Term x = direction.dx() != 0 ? along : contents.left(target, scroll.position(), width, scope);
    Term y = direction.dy() != 0 ? along : contents.top(target, scroll.position(), content, scope);
    take(false);
    contents.showAt(code, target, content, scope, x, y, step.plus(-1));
    routine.hold(scroll.every(), contents.expressions(scope));
    code.close();
  }

  private void frames(Drawing.Frames frames, VariableScope scope) {
    List<Expression> delays = frames.delays();
    parts.canvases().noteExtent(delays.size());
    Term frame = steps(Term.of(delays.size()), delays.size()).plus(-1);
    take(!frames.adds());
    contents.draw(code, target, frames.content(), frames.position(), scope, frame);
    if (Set.copyOf(delays).size() == 1) {
      routine.hold(delays.get(0), contents.expressions(scope));
    } else {
      String lookup = parts.unit().name("frame_delay");
      delays.forEach(delay -> parts.routines().noteHold(delay.range().max()));
      new Lookups(parts.unit(), "timing", "coord frame")
          .add(lookup, "delay", delays, delay -> Expressions.constant(delay).orElseThrow());
      routine.hold(lookup + "(" + frame + ")");
    }
    code.close();
  }

  /** Draws on the spare canvas, and leaves what is shown as it was. */
  private void drawSpare(Content content, Position position, VariableScope scope) {
    parts.unit().use(Feature.SPARE);
    take(false);
    code.line("paint_view(p, PAINT_SWAP);").line("clear(p);");
    contents.draw(code, target, content, position, scope, FIRST_FRAME);
    code.line("paint_view(p, PAINT_SWAP);");
  }

  private void transition(Drawing.Transition transition, VariableScope scope) {
    drawSpare(transition.content(), transition.position(), scope);
    VariableScope pinned = copied(scope, new Reads().add(transition.every()));
    int count = transition.effect().steps(target);
    Term step = steps(Term.of(count), count);
    take(false);
    new EffectSteps(parts, code, target, step).write(transition.effect());
    routine.hold(transition.every(), contents.expressions(pinned));
    code.close();
  }

  private void blink(Drawing.Blink blink, VariableScope scope) {
    drawSpare(blink.second(), blink.position(), scope);
    code.line("clear(p);");
    contents.draw(code, target, blink.first(), blink.position(), scope, FIRST_FRAME);
    if (blink.hardware()) {
      code.line("paint_view(p, PAINT_FLICKER);")
          .line(parts.anyChips().startBlinking(target, blink.fast()));
      routine.hold(blink.ms(), contents.expressions(scope));
      take(false);
      code.line(stopBlinking(parts, target));
      return;
    }
    int phase = blink.phaseMs();
    IntType type = IntType.holding(-phase, Math.max(phase, blink.ms().range().max()));
    String left = parts.scratch(routine, "ms_left", type);
    code.line(left + " = " + contents.expressions(scope).as(type, blink.ms()) + ";");
    code.open("while (" + left + " > 0)");
    holdPhase(left, type, phase);
    code.open("if (" + left + " > 0)").line("paint_view(p, PAINT_SWAP);");
    holdPhase(left, type, phase);
    code.line("paint_view(p, PAINT_SWAP);").close().close();
  }

  private void holdPhase(String left, IntType type, int phase) {
    routine.hold("(delay)(" + left + " < " + phase + " ? " + left + " : " + phase + ")");
    code.line(left + " = (" + type + ")(" + left + " - " + phase + ");");
    take(false);
  }
}
