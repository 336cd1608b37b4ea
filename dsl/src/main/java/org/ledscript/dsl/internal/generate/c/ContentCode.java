package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Glyph;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Node;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;

/** The tables and types that all content shares. A {@link Layout} draws one. */
final class ContentCode {
  private final TranslationUnit unit;
  private final Program program;
  private final Canvases canvases;
  private final BitmapTables art;
  private final GlyphTable glyphs;
  private final TextTables texts;
  private final Map<Content, ContentBounds> bounds = new IdentityHashMap<>();
  private final Map<Object, List<Movement>> movements;
  private final Map<List<Integer>, Integer> marks = new HashMap<>();
  private final List<String> penState = new ArrayList<>();
  private int longest;
  private int mostLetters;
  private int leftOverhang;
  private int rightOverhang;
  private int mostDigits = 1;

  ContentCode(TranslationUnit unit, Program program, Canvases canvases, List<Statement> all) {
    this.unit = unit;
    this.program = program;
    this.canvases = canvases;
    art = new BitmapTables(unit);
    glyphs = new GlyphTable(unit);
    texts = new TextTables(unit);
    for (Drawing drawing : program.find(all, Drawing.class)) {
      // A feed shifts its picture whatever it shows; the others do so only for letters.
      boolean moves =
          Movement.within(program, List.of(drawing)).stream()
              .anyMatch(movement -> movement.kind() != Movement.Kind.FEED);
      for (Node operand : drawing.operands()) {
        // On digits a column is no larger than a letter.
        if (operand instanceof Content content
            && !content.stacked()
            && drawing.target().kind() != DisplayKind.DIGITS) {
          offer(content, content.pieces(), moves);
        }
      }
    }
    texts.choose();
    movements = Movement.within(program, all).stream().collect(Collectors.groupingBy(this::shape));
    unit.include("text.c");
    unit.members().add("point_is_free", "bool", "");
  }

  static long largest(Range range) {
    return Math.max(Math.abs((long) range.min()), Math.abs((long) range.max()));
  }

  /** The texts that a constant piece can show, if it is one text or a list of them. */
  static Optional<List<String>> textsOf(Piece piece) {
    List<List<Piece>> options =
        piece instanceof Piece.Choice choice ? choice.options() : List.of(List.of(piece));
    return options.stream()
            .allMatch(
                option ->
                    option.isEmpty() || option.size() == 1 && option.get(0) instanceof Piece.Text)
        ? Optional.of(
            options.stream()
                .map(option -> option.isEmpty() ? "" : ((Piece.Text) option.get(0)).text())
                .toList())
        : Optional.empty();
  }

  BitmapTables art() {
    return art;
  }

  GlyphTable glyphs() {
    return glyphs;
  }

  ContentBounds bounds(Content content) {
    return bounds.computeIfAbsent(content, unused -> ContentBounds.of(content, program.inputs()));
  }

  /** Whether the piece is a constant text that is held as letters. */
  boolean isSpelled(Content content, Piece piece) {
    return piece instanceof Piece.Text text && isSpelled(content, List.of(text.text()));
  }

  boolean isSpelled(Content content, List<String> list) {
    return !content.stacked() && texts.isSpelled(content.face(), bounds(content).tallest(), list);
  }

  /** The table that holds these texts as letters, one after another. */
  String spell(Content content, List<String> list) {
    mostLetters = Math.max(mostLetters, list.stream().mapToInt(String::length).max().orElse(0));
    return texts.spell(content.face(), bounds(content).tallest(), list);
  }

  /** The glyph of letter 1 in such a table. */
  String firstGlyph(Content content) {
    return texts.firstGlyph(content.face(), bounds(content).tallest());
  }

  Object shape(Movement movement) {
    return movement.shape(piece -> isSpelled(movement.content(), piece));
  }

  /** Those that can share a routine with this one, and itself. */
  List<Movement> alike(Movement movement) {
    boolean hasArguments =
        movement.content().pieces().stream()
            .anyMatch(piece -> isSpelled(movement.content(), piece));
    return hasArguments
        ? Objects.requireNonNull(movements.get(shape(movement)))
        : List.of(movement);
  }

  /** A track's nth mark, for a text of the statement that is under way. */
  int mark(int track, int ordinal, int letters) {
    unit.use(Feature.MARKS);
    mostLetters = Math.max(mostLetters, letters);
    return marks.computeIfAbsent(List.of(track, ordinal), unused -> marks.size());
  }

  /** Writes a content's pieces, during which these members say where the pen is. */
  void whileSetting(List<String> members, Runnable write) {
    penState.addAll(members);
    write.run();
    penState.subList(penState.size() - members.size(), penState.size()).clear();
  }

  /** The members that the contents being set rely on. */
  List<String> penState() {
    return penState.stream().distinct().toList();
  }

  /** Notes how far a content that is set can reach. */
  void note(Content content) {
    canvases.noteExtent(bounds(content).extent());
    longest = Math.max(longest, bounds(content).extent());
    for (Glyph glyph : ContentBounds.glyphs(content.face()).toList()) {
      leftOverhang = Math.max(leftOverhang, -glyph.left());
      rightOverhang =
          Math.max(
              rightOverhang,
              glyph.left() + glyph.bitmap().width() - glyph.advance() - content.face().spacing());
    }
  }

  void noteNumber(Piece.Number piece) {
    Range range = piece.value().range();
    unit.useIf(IntType.holding(range) == IntType.INT32, Feature.WIDE_NUMBERS);
    mostDigits =
        Math.max(
            mostDigits,
            Math.max(piece.format().decimals() + 1, Long.toString(largest(range)).length()));
  }

  void finish(IntType letter) {
    texts.finish(glyphs, letter);
    glyphs.finish();
    boolean wide = unit.uses(Feature.WIDE_NUMBERS);
    IntType dots = IntType.holding(Byte.MIN_VALUE - 1, longest);
    unit.type("number", wide ? IntType.INT32 : "int");
    unit.type("magnitude", wide ? IntType.UINT32 : "unsigned");
    unit.type("dot_count", dots);
    unit.constant("MOST_DIGITS", mostDigits);
    unit.constant("LEFT_OVERHANG", leftOverhang);
    unit.constant("RIGHT_OVERHANG", rightOverhang);
    unit.constant("NO_MARK", marks.size());
    unit.type("letter_count", IntType.unsigned(mostLetters));
    unit.members()
        .add(
            "mark_letters",
            IntType.unsigned(mostLetters),
            "how far each long text has moved",
            marks.size());
    unit.members().add("mark_columns", dots, "", marks.size());
    Stream.of("stack_line", "stack_spacing", "stack_width")
        .forEach(name -> unit.members().add(name, dots, ""));
  }

  private void offer(Content content, List<Piece> pieces, boolean moves) {
    int height = bounds(content).tallest();
    for (Piece piece : pieces) {
      Optional<List<String>> list = textsOf(piece);
      if (list.isPresent()) {
        texts.offer(content.face(), height, list.get(), moves);
      } else if (piece instanceof Piece.Choice choice) {
        choice.options().forEach(option -> offer(content, option, moves));
      } else if (piece instanceof Piece.TextInput text) {
        texts.offerInput(
            content.face(),
            height,
            InputLetters.codePoints((Input.Text) program.inputs().get(text.input()).element()));
      }
    }
  }
}
