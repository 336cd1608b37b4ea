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
import org.ledscript.runtime.internal.model.program.Node;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Target;

/** Writes a statement that draws. */
final class DrawingCode implements Drawing.DrawingVisitor<Code> {
  private static final Term FIRST_FRAME = Term.of(0);

  private final GeneratorContext context;
  private final Routine routine;
  private final Target target;
  private final VariableScope scope;
  private final Code code;
  private final ContentCode contents;

  DrawingCode(GeneratorContext context, Routine routine, Target target, VariableScope scope) {
    this.scope = scope;
    this.context = context;
    this.routine = routine;
    this.target = target;
    code = routine.code();
    contents = context.contents();
  }

  static String heading(Direction direction) {
    return direction.dx() != 0
        ? (direction.dx() < 0 ? "TO_LEFT" : "TO_RIGHT")
        : direction.dy() < 0 ? "TO_TOP" : "TO_BOTTOM";
  }

  @Override
  public Code show(Drawing.Show show) {
    take(!show.adds());
    return contents.draw(code, target, show.content(), show.position(), scope, FIRST_FRAME);
  }

  @Override
  public Code bar(Drawing.Bar bar) {
    Stream<String> numbers = bar.operands().stream().map(contents.expressions(scope)::of);
    return take(false)
        .line(
            Expressions.call(
                    "bar",
                    numbers.collect(Collectors.joining(", ")),
                    bar.direction().span(target),
                    heading(bar.direction()))
                + ";");
  }

  @Override
  public Code invert(Drawing.Invert invert) {
    return take(false).line("paint_view(p, PAINT_INVERSE);");
  }

  /** Readies the target for drawing. Other tracks draw too, so this follows every pause. */
  private Code take(boolean clears) {
    context.canvases().aim(code, target);
    release();
    return clears ? code.line("clear(p);") : code;
  }

  private Code release() {
    return context.unit().uses(Feature.RAW_WRITES)
        ? code.line(context.anyChips().release(target))
        : code;
  }

  private VariableScope copied(Node node) {
    return context.inputs().copied(code, scope, routine.track(), node);
  }

  /** Opens a loop over steps, and returns the step, counted from 1. */
  private Term steps(Term count, int most) {
    String step = context.scratch(routine, "step", IntType.holding(0, most + 1L));
    code.open("for (" + step + " = 1; " + step + " <= " + count + "; " + step + "++)");
    return Term.of(step);
  }

  @Override
  public Code scroll(Drawing.Scroll scroll) {
    VariableScope scope = copied(scroll);
    Content content = scroll.content();
    Direction direction = scroll.direction();
    int span = direction.span(target);
    Term width = contents.width(content, target.kind(), scope);
    if (!width.isConstant()) {
      IntType type = IntType.holding(0, contents.extent(content));
      String kept = context.scratch(routine, "width", type);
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
    return routine.hold(scroll.every(), contents.expressions(scope)).close();
  }

  @Override
  public Code frames(Drawing.Frames frames) {
    VariableScope scope = copied(frames);
    List<Expression> delays = frames.delays();
    context.canvases().noteExtent(delays.size());
    Term frame = steps(Term.of(delays.size()), delays.size()).plus(-1);
    take(!frames.adds());
    contents.draw(code, target, frames.content(), frames.position(), scope, frame);
    if (Set.copyOf(delays).size() == 1) {
      routine.hold(delays.get(0), contents.expressions(scope));
    } else {
      String lookup = context.unit().name("frame_delay");
      delays.forEach(delay -> context.routines().noteHold(delay.range().max()));
      new Lookups(context.unit(), "timing", "coord frame")
          .add(lookup, "delay", delays, delay -> Expressions.fixedValue(delay).orElseThrow());
      routine.hold(lookup + "(" + frame + ")");
    }
    return code.close();
  }

  /** Draws on the spare canvas, and leaves what is shown as it was. */
  private void drawSpare(Content content, Position position) {
    context.unit().use(Feature.SPARE);
    take(false);
    code.line("paint_view(p, PAINT_SWAP);").line("clear(p);");
    contents.draw(code, target, content, position, scope, FIRST_FRAME);
    code.line("paint_view(p, PAINT_SWAP);");
  }

  @Override
  public Code transition(Drawing.Transition transition) {
    drawSpare(transition.content(), transition.position());
    VariableScope pinned = copied(transition.every());
    int count = transition.effect().steps(target);
    Term step = steps(Term.of(count), count);
    take(false);
    transition.effect().accept(new EffectSteps(context, code, target, step));
    return routine.hold(transition.every(), contents.expressions(pinned)).close();
  }

  @Override
  public Code blink(Drawing.Blink blink) {
    drawSpare(blink.second(), blink.position());
    code.line("clear(p);");
    contents.draw(code, target, blink.first(), blink.position(), scope, FIRST_FRAME);
    if (blink.hardware()) {
      code.line("paint_view(p, PAINT_FLICKER);")
          .line(context.anyChips().startBlinking(target, blink.fast()));
      routine.hold(blink.ms(), contents.expressions(scope));
      context.undo(code, blink.cleanup().orElseThrow());
      return release();
    }
    int phase = blink.phaseMs();
    IntType type = IntType.holding(-phase, Math.max(phase, blink.ms().range().max()));
    String left = context.scratch(routine, "ms_left", type);
    code.line(left + " = " + contents.expressions(scope).as(type, blink.ms()) + ";");
    code.open("while (" + left + " > 0)");
    holdPhase(left, type, phase);
    code.open("if (" + left + " > 0)").line("paint_view(p, PAINT_SWAP);");
    holdPhase(left, type, phase);
    return code.line("paint_view(p, PAINT_SWAP);").close().close();
  }

  private void holdPhase(String left, IntType type, int phase) {
    routine.hold("(delay)(" + left + " < " + phase + " ? " + left + " : " + phase + ")");
    code.line(left + " = (" + type + ")(" + left + " - " + phase + ");");
    take(false);
  }
}
