package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.player.draw.Strip;

/**
 * Writes the C that sets one content's pieces, from the pixel x, y on. The pen is x: for stacked
 * content, x is the row and y the column.
 */
final class Pieces implements Piece.Visitor<Code> {
  private static final Term X = Term.of("x");
  private static final Term Y = Term.of("y");

  /** A text up to this long is quicker walked at each step than a mark is worth its RAM. */
  private static final int SHORT_TEXT = 12;

  private final GeneratorContext context;
  private final ContentCode contents;
  private final Content content;
  private final FixedPieces fixed;
  private final Face face;
  private final DisplayKind kind;
  private final VariableScope scope;
  private final Expressions expressions;
  private final OptionalInt movingTrack;
  private final int height;
  private final boolean tracksPoints;
  private final Code code = new Code();
  private final List<Integer> marks = new ArrayList<>();
  private boolean hasLetters;

  /** Whether something before the pen was not known beforehand. */
  private boolean afterUnknown;

  private boolean lit = true;

  /**
   * @param movingTrack the track on which it moves sideways, if it does
   */
  Pieces(
      GeneratorContext context,
      Content content,
      DisplayKind kind,
      VariableScope scope,
      OptionalInt movingTrack) {
    this.context = context;
    this.content = content;
    this.kind = kind;
    this.scope = scope;
    this.movingTrack = movingTrack;
    contents = context.contents();
    fixed = new FixedPieces(contents, content, kind, scope);
    face = content.face();
    expressions = context.expressions(scope);
    height = contents.bounds(content).tallest();
    tracksPoints = kind == DisplayKind.DIGITS && fixed.needsFreePoint(content.pieces(), false);
  }

  boolean hasLetters() {
    if (!fixed.areColumns()) {
      body();
    }
    return hasLetters;
  }

  List<Integer> marks() {
    return hasLetters() ? marks : List.of();
  }

  /** The body of a function that returns the pen's last place. */
  Code body() {
    if (!code.toString().isEmpty()) {
      return code;
    }
    context.unit().useIf(tracksPoints, Feature.POINTS);
    if (content.stacked()) {
      context.unit().use(Feature.STACKED);
      context.unit().use(Feature.ANY_ROW);
      code.line("p->stack_line = " + (face.height() + 1) + ";")
          .line("p->stack_spacing = " + face.spacing() + ";");
      contents.whileSetting(
          List.of("stack_line", "stack_spacing", "stack_width"),
          () -> sequence(content.pieces(), false));
      return code.line("p->stack_line = 0;").line("return x;");
    }
    if (tracksPoints && !fixed.isColumns(FixedPieces.visible(content.pieces()).get(0))) {
      code.line("p->point_is_free = false;");
    }
    contents.whileSetting(
        tracksPoints ? List.of("point_is_free") : List.of(),
        () -> sequence(content.pieces(), false));
    return code.line("return x;");
  }

  @Override
  public Code text(Piece.Text text) {
    if (content.stacked()) {
      int[] characters = text.text().codePoints().toArray();
      return call("put_glyphs", contents.glyphs().run(face, height, characters), characters.length);
    }
    String argument = scope.texts().get(text);
    return argument != null
        ? letters(argument, true, contents.firstGlyph(content), SHORT_TEXT + 1)
        : letters(
            contents.spell(content, List.of(text.text())),
            true,
            contents.firstGlyph(content),
            text.text().length());
  }

  @Override
  public Code number(Piece.Number number) {
    return call("put_number", arguments(number));
  }

  @Override
  public Code steady(Piece.Steady steady) {
    String own = Expressions.call("put_number", arguments(steady.number()), "-OUT_OF_SIGHT", Y);
    code.line("x += " + (steady.width() + face.spacing()) + " - (" + own + " + OUT_OF_SIGHT);");
    return number(steady.number());
  }

  @Override
  public Code segments(Piece.Segments segments) {
    return call("put_segments", expressions.as(IntType.UINT8, segments.bits()));
  }

  @Override
  public Code textInput(Piece.TextInput text) {
    Input.Text input = (Input.Text) context.program().inputs().get(text.input()).element();
    int first = contents.glyphs().run(face, height, InputLetters.codePoints(input));
    String letters = expressions.array(text);
    if (text.padTo() > 0) {
      call("put_spaces", first, text.padTo() + " - length_of(" + letters + ")");
    }
    if (kind != DisplayKind.DIGITS && !content.stacked()) {
      return letters(letters, false, first, input.maxLength());
    }
    int points =
        IntStream.range(0, Face.POINTS.length())
            .map(i -> face.lightsPoint(kind, Face.POINTS.charAt(i)) ? 1 << i : 0)
            .sum();
    return call("put_whole_text", letters, first, points);
  }

  @Override
  public Code picture(Piece.Picture picture) {
    Image image = picture.image();
    Bitmap size = image.frame(0);
    Term frame = image.frames().size() > 1 ? Term.of("frame") : Term.of(0);
    Term left = leftOf(size);
    if (lit) {
      contents
          .art()
          .put(
              code,
              image.name(),
              image.frames(),
              kind != DisplayKind.DIGITS,
              frame,
              left,
              content.stacked() ? X : Y);
    }
    pass(size);
    return tracksPoints ? code.line("p->point_is_free = " + !size.lit(0, 7) + ";") : code;
  }

  @Override
  public Code pictureInput(Piece.PictureInput picture) {
    Bitmap size =
        ((Input.Picture) context.program().inputs().get(picture.input()).element()).initial();
    Term left = leftOf(size);
    if (lit) {
      context.unit().use(Feature.IMAGE_INPUTS);
      context.unit().useIf(size.height() > 8, Feature.ANY_PAGE);
      code.line(
          Expressions.call(
                  "put_image_input",
                  expressions.array(picture),
                  size.width(),
                  Canvases.pagesOf(size.height()),
                  left,
                  content.stacked() ? X : Y)
              + ";");
    }
    return pass(size);
  }

  @Override
  public Code blank(Piece.Blank blank) {
    boolean outer = lit;
    lit = false;
    blank.piece().accept(this);
    lit = outer;
    return code;
  }

  /** A list of constants is one table. Any other choice is code for each option. */
  @Override
  public Code choice(Piece.Choice choice) {
    List<List<Piece>> options = choice.options();
    Optional<List<String>> texts =
        ContentCode.textsOf(choice).filter(list -> contents.isSpelled(content, list));
    if (texts.isPresent()) {
      String table = contents.spell(content, texts.get());
      List<Integer> starts = new ArrayList<>(List.of(0));
      texts
          .get()
          .forEach(
              text ->
                  starts.add(
                      starts.get(starts.size() - 1) + text.codePointCount(0, text.length()) + 1));
      int last = starts.remove(starts.size() - 1);
      String start =
          expressions.of(new Expression.Lookup(starts, choice.index(), new Range(0, last)));
      return letters(
          table + " + " + start,
          true,
          contents.firstGlyph(content),
          texts.get().stream().mapToInt(String::length).max().orElseThrow());
    }
    boolean areConstant =
        options.stream()
            .flatMap(List::stream)
            .allMatch(piece -> fixed.isFixed(piece) && !contents.isSpelled(content, piece));
    if (areConstant && options.size() > 2 && !tracksPoints && !content.stacked()) {
      List<BitmapTables.Option> strips =
          options.stream()
              .map(
                  option -> {
                    Strip strip = fixed.strip(option);
                    return new BitmapTables.Option(
                        FixedPieces.label(option),
                        strip.ink(),
                        strip.inkLeft(),
                        fixed.advanceOf(option, strip));
                  })
              .toList();
      return call(contents.art().list(strips), expressions.as("size_t", choice.index()));
    }
    return expressions.choose(
        code,
        choice.index(),
        options.size(),
        option -> {
          afterUnknown = true;
          sequence(options.get(option), true);
        });
  }

  private void sequence(List<Piece> all, boolean moreFollows) {
    List<Piece> pieces =
        FixedPieces.visible(all).stream()
            .map(piece -> lit ? piece : new Piece.Blank(piece))
            .toList();
    for (int from = 0, to; from < pieces.size(); from = to) {
      to = from + 1;
      if (fixed.isColumns(pieces.get(from)) && !content.stacked()) {
        while (to < pieces.size() && fixed.isColumns(pieces.get(to))) {
          to++;
        }
        columns(pieces.subList(from, to), tracksPoints && (moreFollows || to < pieces.size()));
      } else {
        pieces.get(from).accept(this);
        afterUnknown = true;
      }
    }
  }

  private void columns(List<Piece> pieces, boolean notesPoint) {
    List<Piece> run = new ArrayList<>(pieces);
    if (afterUnknown && fixed.beginsWithPoint(run.get(0))) {
      boolean shows = !(run.get(0) instanceof Piece.Blank);
      call(shows, "put_point");
      Piece rest = new Piece.Text(((Piece.Text) FixedPieces.inner(run.get(0))).text().substring(1));
      run.set(0, shows ? rest : new Piece.Blank(rest));
    }
    Strip strip = fixed.strip(run);
    contents
        .art()
        .put(
            code,
            FixedPieces.label(run),
            List.of(strip.ink()),
            kind != DisplayKind.DIGITS,
            Term.of(0),
            X.plus(strip.inkLeft()),
            Y);
    advance(fixed.advanceOf(run, strip));
    if (notesPoint) {
      int point =
          Face.POINTS.chars().filter(c -> face.lightsPoint(kind, c)).findFirst().orElse('.');
      run.add(new Piece.Text(Character.toString(point)));
      code.line("p->point_is_free = " + (fixed.strip(run).width() == strip.width()) + ";");
    }
  }

  private Code letters(String text, boolean inFlash, Object firstGlyph, int longest) {
    hasLetters = true;
    if (!lit || movingTrack.isEmpty() || longest <= SHORT_TEXT) {
      return call("put_text", text, inFlash, firstGlyph, "NO_MARK");
    }
    int mark = contents.mark(movingTrack.getAsInt(), marks.size(), longest);
    marks.add(mark);
    return call("put_text", text, inFlash, firstGlyph, mark);
  }

  private String arguments(Piece.Number number) {
    return expressions.as("number", number.value())
        + ", "
        + NumberCode.arguments(context, content, kind, number);
  }

  private Code call(String function, Object... arguments) {
    return call(lit, function, arguments);
  }

  /** What is blank is drawn out of sight, to learn its width. */
  private Code call(boolean shows, String function, Object... arguments) {
    Object[] all =
        Stream.concat(Stream.of(arguments), Stream.of(shows ? X : "-OUT_OF_SIGHT", Y)).toArray();
    return code.line(
        shows
            ? "x = " + Expressions.call(function, all) + ";"
            : "x += " + Expressions.call(function, all) + " + OUT_OF_SIGHT;");
  }

  /** Where a picture's left edge goes. */
  private Term leftOf(Bitmap picture) {
    if (!content.stacked()) {
      return X;
    }
    code.line("widen_stack(p, " + picture.width() + ");");
    return Y.plus(Term.of("(p->stack_width - " + picture.width() + ") / 2"));
  }

  private Code pass(Bitmap picture) {
    return advance(content.stacked() ? picture.height() + 1 : picture.width() + face.spacing());
  }

  private Code advance(int pixels) {
    return pixels > 0 ? code.line("x += " + pixels + ";") : code;
  }
}
