package org.ledscript.dsl.internal.generate.c;

import java.util.List;
import java.util.OptionalInt;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Target;
import org.ledscript.runtime.internal.player.draw.Strip;

/** Measures, places and draws one content. All that is known beforehand is worked out here. */
final class Layout {
  /** An offset up to this many units is used as it is. */
  static final int PLAIN_OFFSET = 500;

  private static final Term OUT_OF_SIGHT = Term.of("OUT_OF_SIGHT").times(-1);

  private final GeneratorContext context;
  private final Content content;
  private final Target target;
  private final DisplayKind kind;
  private final VariableScope scope;
  private final FixedPieces fixed;
  private Pieces pieces;

  Layout(GeneratorContext context, Content content, Target target, VariableScope scope) {
    this.context = context;
    this.content = content;
    this.target = target;
    this.scope = scope;
    kind = target.kind();
    fixed = new FixedPieces(context.contents(), content, kind, scope);
    pieces = new Pieces(context, content, kind, scope, OptionalInt.empty());
    context.contents().note(content);
  }

  /**
   * Readies the content for moving sideways on a track, and returns the marks that must be cleared
   * before it is measured.
   */
  List<Integer> mark(int track) {
    pieces = new Pieces(context, content, kind, scope, OptionalInt.of(track));
    context.unit().useIf(hasLetters(), Feature.MOVING_TEXT);
    return pieces.marks();
  }

  /** Whether a text is set letter by letter, in a line of a matrix or of characters. */
  boolean hasLetters() {
    return pieces.hasLetters();
  }

  boolean isAnimated() {
    return content.find(Piece.Picture.class).stream()
        .anyMatch(picture -> picture.image().frames().size() > 1);
  }

  /** In units. */
  Term width() {
    if (fixed.haveFixedSize()) {
      return Term.of(fixed.strip(content.pieces()).width());
    } else if (content.stacked()) {
      return measure("width", "p->stack_width");
    }
    int spacing = content.face().spacing();
    String pixels = spacing == 0 ? "pen" : "pen > 0 ? pen - " + spacing + " : 0";
    return measure(
        "width", kind.unitWidth() == 1 ? pixels : "(" + pixels + ") / " + kind.unitWidth());
  }

  /** In units. */
  Term height() {
    if (content.stacked()) {
      return fixed.haveFixedSize()
          ? Term.of(fixed.strip(content.pieces()).height())
          : measure("height", "pen > 0 ? pen - 1 : 0");
    }
    Term pixels = context.expressions(scope).term(context.contents().bounds(content).height());
    int unit = kind.unitHeight();
    if (pixels.isConstant()) {
      return Term.of((pixels.constant() + unit - 1) / unit);
    }
    return unit == 1 ? pixels : Term.of("((" + pixels.plus(unit - 1) + ") / " + unit + ")");
  }

  /** The left edge, in units, of a content so wide. */
  Term left(Position position, Term width) {
    return place(
        position.horizontal(),
        Term.of(target.width()).minus(width),
        position.x(),
        kind.unitWidth());
  }

  Term top(Position position, Term height) {
    return place(
        position.vertical(),
        Term.of(target.height()).minus(height),
        position.y(),
        kind.unitHeight());
  }

  /** Replaces what the view shows, as fast as can be: a scroll does it at every step. */
  Code replace(Code code, Term x, Term y, Term frame) {
    if (fixed.areColumns() && Canvases.isOnePage(target) && y.equals(Term.of(0))) {
      Strip strip = fixed.strip(content.pieces());
      if (strip.ink().height() <= 8) {
        context
            .contents()
            .art()
            .replace(
                code,
                FixedPieces.label(content.pieces()),
                strip.ink(),
                kind != DisplayKind.DIGITS,
                x.times(kind.unitWidth()).plus(strip.inkLeft()));
        return code;
      }
    }
    return add(code.line("clear(p);"), x, y, frame);
  }

  /** Adds the content to the view, with its corner at the unit x, y. */
  Code add(Code code, Term x, Term y, Term frame) {
    Term left = x.times(kind.unitWidth());
    Term top = y.times(kind.unitHeight());
    boolean onPages = kind.unitHeight() == 8 || top.isConstant() && top.constant() % 8 == 0;
    context
        .unit()
        .useIf(
            !top.equals(Term.of(0)) && !content.pieces().isEmpty(),
            onPages ? Feature.ANY_PAGE : Feature.ANY_ROW);
    if (fixed.areColumns()) {
      Strip strip = fixed.strip(content.pieces());
      context
          .contents()
          .art()
          .put(
              code,
              FixedPieces.label(content.pieces()),
              List.of(strip.ink()),
              kind != DisplayKind.DIGITS,
              Term.of(0),
              left.plus(strip.inkLeft()),
              top);
      return code;
    } else if (!content.stacked()) {
      return code.line(call(left, top, frame) + ";");
    }
    // The pen moves down. The first pass finds the widest glyph.
    return code.line("p->stack_width = 0;")
        .line(call(OUT_OF_SIGHT, Term.of(0), frame) + ";")
        .line(call(top, left, frame) + ";");
  }

  private Term place(Position.Align align, Term room, Expression offset, int unitSize) {
    Term start = Term.of(0);
    if (room.isConstant()) {
      start = Term.of(align.offset((int) room.constant()));
    } else if (align != Position.Align.START) {
      start = align == Position.Align.END ? room : Term.of("half(" + room + ")");
    }
    long largest = ContentCode.largest(offset.range());
    context.canvases().noteOffset(largest * unitSize);
    Expressions expressions = context.expressions(scope);
    return start.plus(
        largest > PLAIN_OFFSET
            ? Term.of("nearby(" + expressions.of(offset) + ")")
            : expressions.term(offset));
  }

  /**
   * Sets the content out of sight. Another may be in the midst of being set, and must not notice.
   */
  private Term measure(String what, String result) {
    TranslationUnit unit = context.unit();
    String pen = call(OUT_OF_SIGHT, Term.of(0), Term.of(0));
    List<String> state = context.contents().penState();
    Code body = new Code();
    state.forEach(member -> body.line("coord %1$s = p->%1$s;".formatted(member)));
    if (content.stacked() || state.contains("stack_line")) {
      body.line("p->stack_line = p->stack_width = 0;");
    }
    body.line(result.contains("pen") ? "coord pen = " + pen + " + OUT_OF_SIGHT;" : pen + ";");
    body.line("coord size = " + result + ";");
    state.forEach(
        member ->
            body.line(
                "p->%1$s = (%2$s)%1$s;"
                    .formatted(member, member.startsWith("stack") ? "dot_count" : "bool")));
    return Term.of(
        unit.sharedFunction(
                what + "_of_content",
                unit.quoting(),
                "static coord %s(" + unit.api().player() + ")",
                body.line("return size;"))
            + "(p)");
  }

  private String call(Term x, Term y, Term frame) {
    TranslationUnit unit = context.unit();
    String head =
        "static coord %s("
            + unit.api().player()
            + ", coord x, coord y"
            + (isAnimated() ? ", coord frame)" : ")");
    String function = unit.sharedFunction("put_content", unit.quoting(), head, pieces.body());
    return isAnimated()
        ? Expressions.call(function, x, y, frame)
        : Expressions.call(function, x, y);
  }
}
