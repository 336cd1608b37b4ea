package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.NumberFormat;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;
import org.ledscript.runtime.internal.player.draw.InputState;
import org.ledscript.runtime.internal.player.draw.Strip;

/** Writes the C that sets one content's pieces side by side, from the pixel x, y on. */
final class Pieces implements Piece.Visitor<Code> {
  private static final ExpressionEvaluator NO_VALUES =
      new ExpressionEvaluator(new InputState(List.of()));
  private static final Term X = Term.of("x");
  private static final Term Y = Term.of("y");

  private final ContentCode contents;
  private final Face face;
  private final DisplayKind kind;
  private final VariableScope scope;
  private final int height;
  private final Code code = new Code();

  /** Whether something before the pen was not known beforehand. */
  private boolean afterUnknown;

  private boolean tracksPoints;
  private boolean lit = true;

  Pieces(ContentCode contents, Content content, DisplayKind kind, VariableScope scope) {
    this.contents = contents;
    this.face = content.face();
    this.kind = kind;
    this.scope = scope;
    this.height = contents.pixelHeight(content);
  }

  /** Whether the piece looks the same whenever it is drawn. */
  static boolean isFixed(Piece piece) {
    if (piece instanceof Piece.Blank blank) {
      return hasFixedWidth(blank.piece());
    }
    return piece instanceof Piece.Text
        || piece instanceof Piece.Picture picture && picture.image().frames().size() == 1;
  }

  static Strip strip(Face face, List<Piece> fixed, DisplayKind kind) {
    return Strip.of(new Content(face, fixed), kind, NO_VALUES);
  }

  static String label(List<Piece> fixed) {
    return fixed.stream()
        .map(
            piece ->
                piece instanceof Piece.Text text
                    ? '"' + text.text() + '"'
                    : piece instanceof Piece.Picture picture ? picture.image().name() : "blank")
        .collect(Collectors.joining(", "));
  }

  static Piece inner(Piece piece) {
    return piece instanceof Piece.Blank blank ? inner(blank.piece()) : piece;
  }

  static boolean hasFixedWidth(Piece piece) {
    return inner(piece) instanceof Piece.Text || inner(piece) instanceof Piece.Picture;
  }

  /** The body of a function that returns the pen's last place. */
  String write(List<Piece> all) {
    List<Piece> pieces =
        all.stream().filter(piece -> !inner(piece).equals(new Piece.Text(""))).toList();
    tracksPoints =
        kind == DisplayKind.DIGITS
            && IntStream.range(0, pieces.size()).anyMatch(i -> needsFreePoint(pieces, i));
    contents.unit().useIf(tracksPoints, Feature.POINTS);
    if (tracksPoints && !isFixed(pieces.get(0))) {
      code.line("p->point_is_free = false;");
    }
    for (int from = 0, to; from < pieces.size(); from = to) {
      to = from + 1;
      if (isFixed(pieces.get(from))) {
        while (to < pieces.size() && isFixed(pieces.get(to))) {
          to++;
        }
        fixed(pieces.subList(from, to), tracksPoints && to < pieces.size());
      } else {
        pieces.get(from).accept(this);
        afterUnknown = true;
      }
    }
    return code.line("return x;").toString();
  }

  private boolean needsFreePoint(List<Piece> pieces, int index) {
    Piece piece = inner(pieces.get(index));
    return piece instanceof Piece.TextInput
        || piece instanceof Piece.Number number
            && number.format().decimals() > 0
            && face.lightsPoint(kind, '.')
        || index > 0 && !isFixed(pieces.get(index - 1)) && beginsWithPoint(piece);
  }

  private boolean beginsWithPoint(Piece piece) {
    return inner(piece) instanceof Piece.Text text && face.lightsPoint(kind, text.text().charAt(0));
  }

  private void fixed(List<Piece> pieces, boolean notesPoint) {
    List<Piece> run = new ArrayList<>(pieces);
    if (kind == DisplayKind.DIGITS && afterUnknown && beginsWithPoint(run.get(0))) {
      boolean lit = !(run.get(0) instanceof Piece.Blank);
      call(lit, "put_point(p, ");
      Piece rest = new Piece.Text(((Piece.Text) inner(run.get(0))).text().substring(1));
      run.set(0, lit ? rest : new Piece.Blank(rest));
    }
    Strip strip = strip(face, run, kind);
    contents
        .art()
        .put(
            code,
            label(run),
            List.of(strip.ink()),
            kind != DisplayKind.DIGITS,
            Term.of(0),
            X.plus(strip.inkLeft()),
            Y);
    advance(strip.width() * kind.unitWidth() + face.spacing());
    if (notesPoint) {
      int point =
          Face.POINTS.chars().filter(c -> face.lightsPoint(kind, c)).findFirst().orElse('.');
      run.add(new Piece.Text(Character.toString(point)));
      code.line("p->point_is_free = " + (strip(face, run, kind).width() == strip.width()) + ";");
    }
  }

  @Override
  public Code text(Piece.Text text) {
    throw new IllegalStateException("a constant text is set with its neighbours");
  }

  @Override
  public Code blank(Piece.Blank blank) {
    boolean outer = lit;
    lit = false;
    blank.piece().accept(this);
    lit = outer;
    return code;
  }

  @Override
  public Code textInput(Piece.TextInput text) {
    int first =
        contents
            .glyphs()
            .run(face, height, InputMembers.letters((Input.Text) contents.input(text.input())));
    int points =
        IntStream.range(0, Face.POINTS.length())
            .map(i -> face.lightsPoint(kind, Face.POINTS.charAt(i)) ? 1 << i : 0)
            .sum();
    contents.unit().useIf(text.padTo() > 0, Feature.PADDED_TEXT);
    return call(
        lit,
        "put_text(p, "
            + scope.inputs().apply(text.input()).text()
            + ", "
            + first
            + ", "
            + points
            + ", "
            + text.padTo()
            + ", ");
  }

  @Override
  public Code picture(Piece.Picture picture) {
    Image image = picture.image();
    contents
        .art()
        .put(
            code, image.name(), image.frames(), kind != DisplayKind.DIGITS, Term.of("frame"), X, Y);
    advance(image.frame(0).width() + face.spacing());
    return tracksPoints ? code.line("p->point_is_free = " + !image.frame(0).lit(0, 7) + ";") : code;
  }

  @Override
  public Code pictureInput(Piece.PictureInput picture) {
    Bitmap size = ((Input.Picture) contents.input(picture.input())).initial();
    if (lit) {
      contents.unit().use(Feature.IMAGE_INPUTS);
      contents.unit().useIf(size.height() > 8, Feature.ANY_ROW);
      code.line(
          Expressions.call(
                  "put_image_input",
                  scope.inputs().apply(picture.input()).text(),
                  size.width(),
                  Canvases.pagesOf(size.height()),
                  X,
                  Y)
              + ";");
    }
    return advance(size.width() + face.spacing());
  }

  @Override
  public Code number(Piece.Number number) {
    boolean lightsPoint = face.lightsPoint(kind, '.');
    NumberFormat format = number.format();
    Range range = number.value().range();
    boolean hex = format.style() == NumberFormat.Style.HEX;
    boolean padded = format.style() == NumberFormat.Style.PAD && format.width() > 1;
    boolean zeros = format.style() != NumberFormat.Style.PAD && format.width() > 1;
    TranslationUnit unit = contents.unit();
    unit.useIf(hex, Feature.HEX_NUMBERS);
    unit.useIf(padded, Feature.PADDED_NUMBERS);
    unit.useIf(zeros, Feature.LEADING_ZEROS);
    unit.useIf(range.min() < 0, Feature.NEGATIVES);
    unit.useIf(format.decimals() > 0, Feature.DECIMALS);
    contents.noteNumber(number);
    String before =
        padded ? " -." : range.min() < 0 ? "-." : format.decimals() > 0 && !lightsPoint ? "." : "";
    String digits =
        "0123456789ABCDEF"
            .substring(0, (int) Math.min(hex ? 16 : 10, ContentCode.largest(range) + 1));
    String characters = before + digits;
    int zero = contents.glyphs().run(face, height, characters.chars().toArray()) + before.length();
    StringJoiner style = new StringJoiner(" | ").setEmptyValue("0");
    if (format.decimals() > 0) {
      style.add(format.decimals() + (lightsPoint ? " | NUMBER_ON_DIGITS" : ""));
    }
    if (zeros) {
      style.add("NUMBER_ZEROS");
    }
    if (hex) {
      style.add("NUMBER_HEX");
    }
    return call(
        lit,
        "put_number(p, "
            + contents.expressions(scope).as("number", number.value())
            + ", "
            + zero
            + ", "
            + style
            + ", "
            + format.width()
            + ", ");
  }

  /** What is blank is drawn out of sight, to learn its width. */
  private Code call(boolean lit, String head) {
    return code.line(
        lit ? "x = " + head + "x, y);" : "x += " + head + "OUT_OF_SIGHT, y) - OUT_OF_SIGHT;");
  }

  private Code advance(int pixels) {
    return pixels > 0 ? code.line("x += " + pixels + ";") : code;
  }
}
