package org.ledscript.dsl.internal.generate.c;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Target;
import org.ledscript.runtime.internal.player.draw.Strip;

/** Measures, places and draws content. All that is known beforehand is worked out here. */
final class ContentCode {
  /** An offset up to this many units is used as it is. */
  static final int PLAIN_OFFSET = 500;

  private final TranslationUnit unit;
  private final Program program;
  private final Canvases canvases;
  private final BitmapTables art;
  private final GlyphTable glyphs;
  private final Map<String, String> functionOfBody = new HashMap<>();
  private IntType number = IntType.INT16;
  private int mostDigits = 1;

  ContentCode(TranslationUnit unit, Program program, Canvases canvases) {
    this.unit = unit;
    this.program = program;
    this.canvases = canvases;
    art = new BitmapTables(unit);
    glyphs = new GlyphTable(unit);
    unit.include("text.c");
    unit.members().add("point_is_free", "bool", "");
  }

  TranslationUnit unit() {
    return unit;
  }

  BitmapTables art() {
    return art;
  }

  GlyphTable glyphs() {
    return glyphs;
  }

  Input input(int index) {
    return program.inputs().get(index);
  }

  Expressions expressions(VariableScope scope) {
    return new Expressions(scope, this);
  }

  /** In units. */
  Term width(Content content, DisplayKind kind, VariableScope scope) {
    if (content.pieces().stream().allMatch(Pieces::hasFixedWidth)) {
      return Term.of(Pieces.strip(content.face(), content.pieces(), kind).width());
    }
    int spacing = content.face().spacing();
    String pen =
        call(content, kind, scope, Term.of("OUT_OF_SIGHT"), Term.of(0), Term.of(0))
            + " - OUT_OF_SIGHT";
    String pixels = spacing == 0 ? "pen" : "pen > 0 ? pen - " + spacing + " : 0";
    String units = kind.unitWidth() == 1 ? pixels : "(" + pixels + ") / " + kind.unitWidth();
    return Term.of(
        function("width_of_content", "", "coord pen = " + pen + ";\nreturn " + units + ";")
            + "(p)");
  }

  /** In units. */
  int height(Content content, DisplayKind kind) {
    return (pixelHeight(content) + kind.unitHeight() - 1) / kind.unitHeight();
  }

  /** The left edge, in units, of a content so wide. */
  Term left(Target target, Position position, Term width, VariableScope scope) {
    return place(
        position.horizontal(),
        Term.of(target.width()).minus(width),
        position.x(),
        target.kind().unitWidth(),
        scope);
  }

  Term top(Target target, Position position, Content content, VariableScope scope) {
    return place(
        position.vertical(),
        Term.of(target.height() - height(content, target.kind())),
        position.y(),
        target.kind().unitHeight(),
        scope);
  }

  /** Adds content to the view, at its position. */
  Code draw(
      Code code,
      Target target,
      Content content,
      Position position,
      VariableScope scope,
      Term frame) {
    Term left = left(target, position, width(content, target.kind(), scope), scope);
    drawAt(code, content, target.kind(), scope, left, top(target, position, content, scope), frame);
    return code;
  }

  /** Replaces what the view shows, as fast as can be: a scroll does it at every step. */
  void showAt(
      Code code, Target target, Content content, VariableScope scope, Term x, Term y, Term frame) {
    DisplayKind kind = target.kind();
    boolean onePage =
        Canvases.isOnePage(target) && y.equals(Term.of(0)) && pixelHeight(content) <= 8;
    if (onePage && content.pieces().stream().allMatch(Pieces::isFixed)) {
      Strip strip = Pieces.strip(content.face(), content.pieces(), kind);
      canvases.noteExtent(extent(content));
      art.replace(
          code,
          Pieces.label(content.pieces()),
          strip.ink(),
          kind != DisplayKind.DIGITS,
          x.times(kind.unitWidth()).plus(strip.inkLeft()));
    } else {
      drawAt(code.line("clear(p);"), content, kind, scope, x, y, frame);
    }
  }

  /** Adds content to the view, with its corner at the unit x, y. */
  private void drawAt(
      Code code,
      Content content,
      DisplayKind kind,
      VariableScope scope,
      Term x,
      Term y,
      Term frame) {
    Term left = x.times(kind.unitWidth());
    Term top = y.times(kind.unitHeight());
    canvases.noteExtent(extent(content));
    unit.useIf(!top.equals(Term.of(0)) && !content.pieces().isEmpty(), Feature.ANY_ROW);
    if (content.pieces().stream().allMatch(Pieces::isFixed)) {
      Strip strip = Pieces.strip(content.face(), content.pieces(), kind);
      art.put(
          code,
          Pieces.label(content.pieces()),
          List.of(strip.ink()),
          kind != DisplayKind.DIGITS,
          Term.of(0),
          left.plus(strip.inkLeft()),
          top);
    } else {
      code.line(call(content, kind, scope, left, top, frame) + ";");
    }
  }

  int pixelHeight(Content content) {
    return content.pieces().stream()
        .mapToInt(piece -> picture(piece).map(Bitmap::height).orElse(content.face().height()))
        .max()
        .orElse(0);
  }

  /** At least as many pixels as the content can ever reach from its corner, in any direction. */
  int extent(Content content) {
    Face face = content.face();
    int cell =
        face.spacing()
            + Stream.concat(face.glyphs().values().stream(), Stream.of(face.box()))
                .mapToInt(
                    glyph ->
                        Math.max(glyph.advance(), Math.abs(glyph.left()) + glyph.bitmap().width()))
                .max()
                .orElseThrow();
    int width =
        content.pieces().stream()
            .mapToInt(
                piece ->
                    picture(piece)
                        .map(bitmap -> bitmap.width() + face.spacing())
                        .orElse(cell * mostCharacters(piece)))
            .sum();
    return Math.max(width + cell, pixelHeight(content));
  }

  void noteNumber(Piece.Number piece) {
    number = IntType.holding(piece.value().range()) == IntType.INT32 ? IntType.INT32 : number;
    mostDigits =
        Math.max(
            mostDigits,
            Math.max(
                piece.format().decimals() + 1,
                Long.toString(largest(piece.value().range())).length()));
  }

  void finish() {
    glyphs.finish();
    unit.type("number", number == IntType.INT32 ? number : "int");
    unit.type("magnitude", number == IntType.INT32 ? IntType.UINT32 : "unsigned");
    unit.constant("MOST_DIGITS", mostDigits);
  }

  private Term place(
      Position.Align align, Term room, Expression offset, int unitSize, VariableScope scope) {
    Term start = Term.of(0);
    if (room.isConstant()) {
      start = Term.of(align.offset((int) room.constant()));
    } else if (align != Position.Align.START) {
      start = align == Position.Align.END ? room : Term.of("half(" + room + ")");
    }
    long largest = largest(offset.range());
    canvases.noteOffset(largest * unitSize);
    OptionalInt constant = Expressions.fixedValue(offset);
    if (largest > PLAIN_OFFSET) {
      return start.plus(Term.of("nearby(" + expressions(scope).of(offset) + ")"));
    }
    return constant.isPresent()
        ? start.plus(constant.getAsInt())
        : start.plus(Term.of(expressions(scope).as("coord", offset)));
  }

  private String call(
      Content content, DisplayKind kind, VariableScope scope, Term x, Term y, Term frame) {
    canvases.noteExtent(extent(content));
    boolean moves =
        content.pieces().stream()
            .anyMatch(piece -> piece instanceof Piece.Picture && !Pieces.isFixed(piece));
    String body = new Pieces(this, content, kind, scope).write(content.pieces());
    return function("put_content", ", coord x, coord y" + (moves ? ", coord frame" : ""), body)
        + "(p, "
        + x
        + ", "
        + y
        + (moves ? ", " + frame : "")
        + ")";
  }

  private String function(String wanted, String moreParameters, String body) {
    return functionOfBody.computeIfAbsent(
        moreParameters + body,
        unused -> {
          String name = unit.name(wanted);
          unit.function(
              Definition.Section.SCRIPT,
              "",
              "static coord " + name + "(" + unit.api().player() + moreParameters + ")",
              body);
          return name;
        });
  }

  private Optional<Bitmap> picture(Piece piece) {
    if (Pieces.inner(piece) instanceof Piece.PictureInput picture) {
      return Optional.of(((Input.Picture) input(picture.input())).initial());
    }
    return Pieces.inner(piece) instanceof Piece.Picture picture
        ? Optional.of(picture.image().frame(0))
        : Optional.empty();
  }

  private int mostCharacters(Piece whole) {
    Piece piece = Pieces.inner(whole);
    if (piece instanceof Piece.Number shown) {
      Range range = shown.value().range();
      return Math.max(
          shown.format().format(range.min()).length(), shown.format().format(range.max()).length());
    } else if (piece instanceof Piece.TextInput text) {
      return Math.max(text.padTo(), ((Input.Text) input(text.input())).maxLength());
    }
    return piece instanceof Piece.Text text ? text.text().length() : 0;
  }

  static long largest(Range range) {
    return Math.max(Math.abs((long) range.min()), Math.abs((long) range.max()));
  }
}
