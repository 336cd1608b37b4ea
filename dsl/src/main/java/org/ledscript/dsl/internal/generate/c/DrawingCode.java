package org.ledscript.dsl.internal.generate.c;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Target;

/** Writes a statement that draws. Those that move content it leaves to {@link MovementCode}. */
final class DrawingCode implements Drawing.DrawingVisitor<Code> {
  private static final Term FIRST_FRAME = Term.of(0);

  private final GeneratorContext context;
  private final Routine routine;
  private final Target target;
  private final Code code;
  private final Latch latch;

  /** Content, and where and how it is to be drawn. */
  private record Placed(Content content, Position position, Expression inverted) {}

  DrawingCode(GeneratorContext context, Routine routine, Target target, VariableScope scope) {
    this.context = context;
    this.routine = routine;
    this.target = target;
    code = routine.code();
    latch = new Latch(context, routine, scope);
  }

  static String heading(Direction direction) {
    return direction.dx() != 0
        ? (direction.dx() < 0 ? "TO_LEFT" : "TO_RIGHT")
        : direction.dy() < 0 ? "TO_TOP" : "TO_BOTTOM";
  }

  /** Inverts the view, if the condition holds. */
  static Code flipIf(Code code, String condition) {
    return switch (condition) {
      case "0" -> code;
      case "1" -> code.line("flip_view(p);");
      default -> code.open("if (" + condition + ")").line("flip_view(p);").close();
    };
  }

  @Override
  public Code show(Drawing.Show show) {
    Placed placed = place(show, show.content(), show.position(), show.inverted());
    take();
    return put(placed, show.mode(), FIRST_FRAME);
  }

  @Override
  public Code frames(Drawing.Frames frames) {
    Placed placed =
        new Placed(
            latch.content(frames.content()),
            latch.position(frames.position()),
            latch.value(frames.inverted()));
    List<Expression> delays = frames.delays();
    context.canvases().noteExtent(delays.size());
    boolean alike = Set.copyOf(delays).size() == 1;
    String delay = alike ? delay(latch.value(delays.get(0))) : routine.local("delay", "hold");
    StepLoop loop = new StepLoop(context, routine, Term.of(delays.size()), delays.size(), delay);
    Term step = loop.openSingly();
    if (!alike) {
      List<Integer> table =
          delays.stream().map(each -> Expressions.fixedValue(each).orElseThrow()).toList();
      context.routines().noteHold(Collections.max(table));
      String lookup = context.unit().name("frame_delay");
      new Lookups(context.unit(), "timing", "coord frame")
          .add(lookup, "delay", table, each -> each);
      code.line(delay + " = " + lookup + "(" + step.plus(-1) + ");");
    }
    routine.onlyIf(
        frames.mode() == Drawing.Mode.REPLACE ? loop.isSeen() : "",
        () -> {
          take();
          put(placed, frames.mode(), step.plus(-1));
        });
    return loop.close();
  }

  @Override
  public Code transition(Drawing.Transition transition) {
    drawSpare(
        place(transition, transition.content(), transition.position(), transition.inverted()));
    String every = delay(latch.value(transition.every()));
    List<Effect> effects = transition.effects();
    return expressions()
        .choose(
            code,
            transition.choice(),
            effects.size(),
            option -> {
              int count = effects.get(option).steps(target);
              effects
                  .get(option)
                  .accept(
                      new EffectSteps(
                          context,
                          routine,
                          target,
                          new StepLoop(context, routine, Term.of(count), count, every)));
            });
  }

  @Override
  public Code blink(Drawing.Blink blink) {
    Placed first = place(blink, blink.first(), blink.position(), blink.inverted());
    Placed second = place(blink, blink.second(), blink.position(), blink.inverted());
    Expression ms = readsPicture(blink) ? latch.value(blink.ms()) : blink.ms();
    Expression every = latch.value(blink.every());
    drawSpare(second);
    put(first, Drawing.Mode.REPLACE, FIRST_FRAME);
    if (!blink.hardware()) {
      return new SoftwareBlink(context, routine, target, delay(every), every.range())
          .write(blink.forever() ? Optional.empty() : Optional.of(ms), expressions());
    }
    code.line("paint_view(p, PAINT_FLICKER);")
        .line(context.anyChips().startBlinking(target, blink.fast()));
    if (blink.forever()) {
      context.unit().use(Feature.POLLING);
      code.open("for (;;)");
      return routine.hold("WAITING").close();
    }
    routine.hold(ms, expressions());
    return context.release(context.undo(code, blink.cleanup().orElseThrow()), target);
  }

  @Override
  public Code scroll(Drawing.Scroll scroll) {
    return move(Movement.of(scroll));
  }

  @Override
  public Code feed(Drawing.Feed feed) {
    return move(Movement.of(feed));
  }

  @Override
  public Code pan(Drawing.Pan pan) {
    return move(Movement.of(pan));
  }

  @Override
  public Code bar(Drawing.Bar bar) {
    String numbers =
        bar.operands().stream().map(expressions()::of).collect(Collectors.joining(", "));
    return take()
        .line(
            Expressions.call("bar", numbers, bar.direction().span(target), heading(bar.direction()))
                + ";");
  }

  @Override
  public Code invert(Drawing.Invert invert) {
    return take().line("flip_view(p);");
  }

  @Override
  public Code shape(Drawing.Shape shape) {
    shape
        .numbers()
        .forEach(number -> context.canvases().noteShape(ContentCode.largest(number.range())));
    String numbers =
        shape.numbers().stream()
            .map(number -> expressions().as("shape_number", number))
            .collect(Collectors.joining(", "));
    return take()
        .line(
            Expressions.call(
                    "draw_" + shape.form().name().toLowerCase(Locale.ROOT), !shape.dark(), numbers)
                + ";");
  }

  private Code move(Movement movement) {
    return MovementCode.write(context, routine, latch, movement);
  }

  private Code take() {
    return context.take(code, target);
  }

  private Expressions expressions() {
    return context.expressions(latch.scope());
  }

  private String delay(Expression duration) {
    return routine.delay(duration, expressions());
  }

  private static boolean readsPicture(Drawing statement) {
    return !statement.find(Expression.Lit.class).isEmpty();
  }

  /**
   * For content that is drawn at once. What it reads of the picture is read before that changes.
   */
  private Placed place(Drawing statement, Content content, Position position, Expression inverted) {
    return readsPicture(statement)
        ? new Placed(latch.content(content), latch.position(position), latch.value(inverted))
        : new Placed(content, position, inverted);
  }

  /** To erase is to draw on the inverse. */
  private Code put(Placed placed, Drawing.Mode mode, Term frame) {
    if (mode != Drawing.Mode.ADD) {
      code.line(mode == Drawing.Mode.REPLACE ? "clear(p);" : "flip_view(p);");
    }
    Layout layout = new Layout(context, placed.content, target, latch.scope());
    layout.add(
        code,
        layout.left(placed.position, layout.width()),
        layout.top(placed.position, layout.height()),
        frame);
    return flipIf(code, mode == Drawing.Mode.ERASE ? "1" : expressions().of(placed.inverted));
  }

  /** Draws on the spare canvas, and leaves what is shown as it was. */
  private void drawSpare(Placed placed) {
    context.unit().use(Feature.SPARE);
    take().line("paint_view(p, PAINT_SWAP);");
    put(placed, Drawing.Mode.REPLACE, FIRST_FRAME).line("paint_view(p, PAINT_SWAP);");
  }
}
