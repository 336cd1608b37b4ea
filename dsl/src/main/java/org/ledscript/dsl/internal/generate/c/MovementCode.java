package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Target;

/** Writes a scroll, a feed or a pan. */
final class MovementCode {
  private final GeneratorContext context;
  private final Routine routine;
  private final Movement movement;
  private final Target target;
  private final Direction direction;
  private final Code code;
  private final Expressions expressions;
  private final Layout layout;

  /** The most pixels that the content can reach. */
  private final int extent;

  /** Whether a glyph can reach beyond the content's right edge. */
  private final boolean overhangs;

  private MovementCode(
      GeneratorContext context,
      Routine routine,
      Movement movement,
      VariableScope scope,
      List<Movement> alike) {
    this.context = context;
    this.routine = routine;
    this.movement = movement;
    extent =
        alike.stream()
            .mapToInt(each -> context.contents().bounds(each.content()).extent())
            .max()
            .orElseThrow();
    overhangs =
        alike.stream()
            .flatMap(each -> ContentBounds.glyphs(each.content().face()))
            .anyMatch(glyph -> glyph.left() + glyph.bitmap().width() > glyph.advance());
    target = movement.target();
    direction = movement.direction();
    code = routine.code();
    expressions = context.expressions(scope);
    layout = new Layout(context, movement.content(), target, scope);
  }

  /** Statements of one shape share a routine, which each gives its texts and numbers. */
  static Code write(GeneratorContext context, Routine routine, Latch latch, Movement movement) {
    ContentCode contents = context.contents();
    Content content = movement.content();
    List<Integer> unbuffered = context.program().unbuffered(content);
    latch.leave(unbuffered);
    List<Movement> alike = contents.alike(movement);

    alike.forEach(each -> contents.note(each.content()));
    if (alike.size() == 1) {
      Optional<String> copied = context.inputs().copyFlag(content, routine.track());
      copied.ifPresent(flag -> routine.code().open("if (!" + flag + ")"));
      Content copy = latch.content(content);
      copied.ifPresent(flag -> routine.code().close());
      Movement latched = movement.latched(latch, copy);
      return new MovementCode(context, routine, latched, latch.scope(), alike)
          .write(unbuffered, copied);
    }
    List<Piece> pieces = new ArrayList<>();
    List<String> arguments = new ArrayList<>();
    Map<Piece.Text, String> texts = new HashMap<>();
    for (Piece piece : content.pieces()) {
      if (contents.isSpelled(content, piece)) {
        String member =
            context.scratch(
                routine,
                "text_" + (arguments.size() + 1),
                "const " + context.inputs().letters().letter() + " *");
        Piece.Text placeholder = new Piece.Text("\0" + member);
        arguments.add(
            member + " = " + contents.spell(content, List.of(((Piece.Text) piece).text())));
        texts.put(placeholder, member);
        pieces.add(placeholder);
      } else {
        pieces.add(
            piece instanceof Piece.Number number ? number.map(latch::keep) : piece.accept(latch));
      }
    }
    Movement latched = movement.latched(latch, content.withPieces(pieces));
    VariableScope scope = new VariableScope(latch.scope().numbers(), latch.scope().copies(), texts);
    String kind = movement.kind().name().toLowerCase(Locale.ROOT);
    Routine shared =
        context
            .routines()
            .shared(
                List.of(contents.shape(movement), unbuffered, scope.numbers(), scope.copies()),
                routine.track(),
                "run_" + kind,
                "Every " + kind + " like " + context.unit().quoting(),
                own ->
                    new MovementCode(context, own, latched, scope, alike)
                        .write(unbuffered, Optional.empty()));
    return routine.call(shared, arguments);
  }

  /**
   * @param copied a flag that the content is what it was the last time, and so is its size
   */
  private Code write(List<Integer> unbuffered, Optional<String> copied) {
    StringBuilder goesOn = new StringBuilder();
    for (int input : unbuffered) {
      String changed = context.inputs().changeFlag(input, routine.track());
      code.line(changed + " = false;");
      goesOn.append(" && !").append(changed);
    }
    if (direction.dx() != 0) {
      layout
          .mark(routine.track())
          .forEach(
              mark ->
                  code.line("p->mark_letters[" + mark + "] = 0;")
                      .line("p->mark_columns[" + mark + "] = 0;"));
    }
    Position position = movement.position();
    boolean needsWidth = direction.dx() != 0 || position.horizontal() != Position.Align.START;
    boolean needsHeight = direction.dy() != 0 || position.vertical() != Position.Align.START;
    String owner = copied.map(flag -> flag.substring(flag.indexOf('_'))).orElse("");
    copied.ifPresent(flag -> code.open("if (!" + flag + ")").line(flag + " = true;"));
    Term width = needsWidth ? kept("width" + owner, layout.width()) : Term.of(0);
    Term height = needsHeight ? kept("height" + owner, layout.height()) : Term.of(0);
    copied.ifPresent(flag -> code.close());
    return movement.kind() == Movement.Kind.PAN
        ? pan(width, height, goesOn.toString())
        : cross(width, height, goesOn.toString());
  }

  /** The content comes in at one edge. */
  private Code cross(Term width, Term height, String goesOn) {
    boolean feeds = movement.kind() == Movement.Kind.FEED;
    int span = direction.span(target);
    Term size = direction.dx() != 0 ? width : height;
    int more = feeds ? movement.extra().range().max() : span;
    Term count = size.plus(span);
    if (feeds) {
      context.canvases().noteExtent(extent + 8 * more);
      count = size.plus(expressions.term(movement.extra()));
      count = movement.extra().range().min() > 0 ? count : atLeastOne(count);
    }
    StepLoop loop = loop(count, (size.isConstant() ? (int) size.constant() : extent) + more + 1);
    boolean skips = feeds || layout.hasLetters() || !goesOn.isEmpty();
    Term step = skips ? loop.openSkipping(goesOn, routine.lateToSkip()) : loop.openSingly();
    Term along = direction.dx() + direction.dy() < 0 ? Term.of(span).minus(step) : step.minus(size);
    Term x = direction.dx() != 0 ? along : layout.left(movement.position(), width);
    Term y = direction.dy() != 0 ? along : layout.top(movement.position(), height);
    if (feeds) {
      push(StepLoop.STEPS.toString(), () -> layout.add(code, x, y, Term.of(0)));
    } else if (skips) {
      // At the last step all has left, and finding that out would take a walk through the text.
      String shows = overhangs ? "" : step + " < " + count;
      replace(step + " == " + StepLoop.STEPS, shows, x, y, step.plus(-1));
    } else {
      routine.onlyIf(loop.isSeen(), () -> redraw(x, y, step.plus(-1)));
    }
    return loop.close();
  }

  private Code pan(Term width, Term height, String goesOn) {
    Term excess = width.plus(-target.width());
    Term count = atLeastOne(excess).plus(1);
    StepLoop loop = loop(count, extent + 2);
    String hold = routine.delay(movement.extra(), expressions);
    Term step = loop.openSkipping(goesOn, loop.step() + " == 0 ? 0 : " + routine.lateToSkip());
    Term still = layout.left(movement.position(), width);
    Term moved = Term.of(1).minus(step);
    String fits = width + " <= " + target.width();
    Term x =
        !excess.isConstant()
            ? Term.of("(" + fits + " ? " + still + " : " + moved + ")")
            : excess.constant() > 0 ? moved : still;
    replace(step + " == 1 || " + fits, "", x, layout.top(movement.position(), height), Term.of(0));
    return loop.close(
        "%1$s == 1 || %1$s == %2$s ? %3$s : %4$s".formatted(step, count, hold, every()));
  }

  /**
   * Makes the view show the content alone. Letters take long to set, so what has merely moved left
   * since the last step is kept.
   *
   * @param afresh C for whether the view shows something else
   * @param shows C for whether any of the content is in sight, or nothing if it may always be
   */
  private void replace(String afresh, String shows, Term x, Term y, Term frame) {
    if (direction == Direction.LEFT
        && layout.hasLetters()
        && (!layout.isAnimated() || frame.isConstant())) {
      push(
          "(" + afresh + " ? " + target.width() + " : " + StepLoop.STEPS + ")",
          () -> routine.onlyIf(shows, () -> layout.add(code, x, y, Term.of(0))));
    } else {
      redraw(x, y, frame);
    }
  }

  private void redraw(Term x, Term y, Term frame) {
    layout.replace(context.take(code, target), x, y, frame);
    flip();
  }

  /** Moves the picture by some units, and draws the lines that come in. */
  private void push(String units, Runnable draw) {
    TranslationUnit unit = context.unit();
    context.take(code, target);
    flip();
    if (direction.dy() != 0) {
      // What came in before lies just where it is drawn again.
      unit.use(Feature.VERTICAL_MOVES);
      Term rows =
          Term.of("(%1$s < %2$s ? %1$s : %2$s)".formatted(units, target.height()))
              .times((long) direction.dy() * target.kind().unitHeight());
      code.line(Expressions.call("move_picture", false, 0, rows, "NULL") + ";");
      draw.run();
    } else {
      boolean left = direction.dx() < 0;
      unit.use(left ? Feature.NEW_COLUMNS : Feature.NEW_COLUMNS_ON_LEFT);
      code.line(
          Expressions.call(
                  left ? "shift_left" : "shift_right",
                  Term.of(units).times(target.kind().unitWidth()))
              + ";");
      draw.run();
      code.line(left ? "p->first_column = 0;" : "p->last_columns = 0;");
    }
    flip();
  }

  private void flip() {
    DrawingCode.flipIf(code, expressions.of(movement.inverted()));
  }

  private StepLoop loop(Term count, int most) {
    return new StepLoop(
        context, routine, count, count.isConstant() ? (int) count.constant() : most, every());
  }

  private String every() {
    return routine.delay(movement.every(), expressions);
  }

  private Term kept(String role, Term size) {
    if (size.isConstant()) {
      return size;
    }
    IntType type = IntType.holding(0, extent);
    String member = context.scratch(routine, role, type);
    code.line(member + " = (" + type + ")" + size + ";");
    return Term.of(member);
  }

  private static Term atLeastOne(Term count) {
    return count.isConstant()
        ? Term.of(Math.max(1, count.constant()))
        : Term.of("(%1$s > 1 ? %1$s : 1)".formatted(count));
  }
}
