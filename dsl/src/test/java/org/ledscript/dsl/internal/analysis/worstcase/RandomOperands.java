package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.Glyph;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.NumberFormat;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Target;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;
import org.ledscript.runtime.internal.player.draw.InputState;
import org.ledscript.runtime.internal.player.draw.Strip;

/** Random expressions and content for {@link RandomPrograms}, and values for their inputs. */
final class RandomOperands {
  static final List<Range> VARIABLES = List.of(Range.FLAG, new Range(0, 15), new Range(0, 3));

  /** The last variable is a list of so many items, as are the list inputs. */
  static final int ITEMS = 3;

  private static final String ALPHABET = " -.0123456789ABCDEF";
  private static final List<Range> NUMBERS =
      List.of(Range.FLAG, new Range(0, 15), new Range(-130, 2500), new Range(0, 255));
  private static final int TEXTS = NUMBERS.size();
  private static final int PICTURE = TEXTS + 1;
  private static final int LIST = PICTURE + 1;
  private static final Range LISTED = new Range(0, 3);

  /** The counters and bindings in scope. */
  final Deque<Expression> locals = new ArrayDeque<>();

  /** What the present branch may look at. */
  Target target;

  private final Random random;
  private final Set<RandomPrograms.Feature> features;
  private final DisplayKind kind;
  private final Face face;

  RandomOperands(Random random, Set<RandomPrograms.Feature> features, Target target) {
    this.random = random;
    this.features = features;
    this.target = target;
    kind = target.kind();
    Map<Integer, Glyph> glyphs = new HashMap<>();
    ALPHABET.chars().forEach(c -> glyphs.put(c, glyph()));
    boolean dots = kind == DisplayKind.MATRIX;
    face =
        new Face(
            "random",
            dots ? 7 : 8,
            dots ? random.nextInt(2) : 0,
            glyphs,
            glyph(),
            pick(List.of("", ".")));
  }

  List<Input> inputs() {
    List<Input> inputs = new ArrayList<>();
    NUMBERS.forEach(range -> inputs.add(new Input.Number("n" + inputs.size(), range, 0, 0)));
    inputs.add(
        list(
            new Input.Text(
                "texts", pick(List.of(2, 5, 40)), ALPHABET, "", Map.of(), random.nextInt(3) == 0)));
    inputs.add(new Input.Picture("picture", Bitmap.dark(4, 5)));
    inputs.add(list(new Input.Number("list", LISTED, 0, 0)));
    return inputs;
  }

  List<Input> variables() {
    List<Input> all = new ArrayList<>();
    VARIABLES.forEach(
        range -> all.add(new Input.Number("v" + all.size(), range, 0, within(range))));
    all.add(list(all.remove(all.size() - 1)));
    return all;
  }

  private static Input list(Input item) {
    return new Input.ListOf(item.name(), Collections.nCopies(ITEMS, item));
  }

  /** Sets one input, often to an end of its range or to a run of one character. */
  void disturb(InputState inputs) {
    int index = random.nextInt(LIST + 1);
    if (index == PICTURE) {
      inputs.setPicture(index, bitmap(4, 5));
    } else if (index == TEXTS) {
      String one = pick(List.of((ALPHABET + "?").split("")));
      inputs.setText(
          index,
          random.nextInt(ITEMS),
          random.nextBoolean() ? one.repeat(random.nextInt(41)) : text(random.nextInt(12)));
    } else {
      Range range = index == LIST ? LISTED : NUMBERS.get(index);
      inputs.setNumber(
          index,
          index == LIST ? random.nextInt(ITEMS) : 0,
          pick(List.of(range.min(), range.max(), within(range), within(range))));
    }
  }

  Content content() {
    return new Content(face, pieces(4, true), false);
  }

  /** Content for a statement that can stack it. */
  Content perhapsStacked() {
    return kind == DisplayKind.MATRIX && random.nextInt(5) == 0
        ? new Content(face, pieces(4, false), true)
        : content();
  }

  private List<Piece> pieces(int fewerThan, boolean sideBySide) {
    return Stream.generate(() -> piece(sideBySide)).limit(random.nextInt(fewerThan)).toList();
  }

  private Piece piece(boolean sideBySide) {
    boolean inputs = features.contains(RandomPrograms.Feature.INPUTS);
    return switch (random.nextInt(10)) {
      case 0 -> new Piece.Blank(piece(sideBySide));
      case 1 -> new Piece.Picture(image());
      case 2 ->
          inputs
              ? new Piece.TextInput(TEXTS, item(), 0, random.nextInt(4))
              : new Piece.Text(text(9));
      case 3 ->
          inputs && kind == DisplayKind.MATRIX
              ? new Piece.PictureInput(PICTURE)
              : new Piece.Text(text(2));
      case 4 ->
          new Piece.Number(
              value(NUMBERS.get(3)),
              new NumberFormat(NumberFormat.Style.HEX, 0, random.nextInt(4)));
      case 5 ->
          new Piece.Choice(
              item(), Stream.generate(() -> pieces(3, sideBySide)).limit(ITEMS).toList());
      case 6 -> sideBySide ? steady() : new Piece.Text(text(3));
      case 7 ->
          kind == DisplayKind.DIGITS
              ? new Piece.Segments(value(NUMBERS.get(3)))
              : new Piece.Text(text(1));
      default -> new Piece.Number(value(NUMBERS.get(2)), format());
    };
  }

  private NumberFormat format() {
    return new NumberFormat(
        NumberFormat.Style.values()[random.nextInt(2)], random.nextInt(3), random.nextInt(6));
  }

  private Piece steady() {
    Range range = new Range(-12, 120);
    NumberFormat format = format();
    ExpressionEvaluator values = new ExpressionEvaluator(new InputState(List.of()));
    int widest =
        IntStream.rangeClosed(range.min(), range.max())
            .mapToObj(n -> new Content(face, List.of(new Piece.Text(format.format(n))), false))
            .mapToInt(content -> Strip.of(content, kind, values).width())
            .max()
            .orElseThrow();
    return new Piece.Steady(new Piece.Number(value(range), format), widest * kind.unitWidth());
  }

  Position position() {
    List<Position.Align> aligns = List.of(Position.Align.values());
    return random.nextInt(3) > 0
        ? Position.aligned(pick(aligns), pick(aligns))
        : new Position(
            pick(aligns), pick(aligns), value(new Range(-20, 20)), value(new Range(-1, 1)));
  }

  Expression item() {
    return value(new Range(0, ITEMS - 1));
  }

  Expression inverted() {
    return random.nextInt(5) == 0 ? value(Range.FLAG) : Expression.ZERO;
  }

  /** A constant, or something that varies brought into the range. */
  Expression value(Range range) {
    List<Supplier<Expression>> sources = sources(range);
    if (sources.isEmpty() || random.nextInt(5) < 2) {
      return new Expression.Constant(within(range));
    }
    Expression source = pick(sources).get();
    if (range.contains(source.range().min()) && range.contains(source.range().max())) {
      return source;
    }
    int size = range.max() - range.min() + 1;
    Expression rest =
        new Expression.Binary(
            Expression.Operator.REMAINDER,
            source,
            new Expression.Constant(size),
            new Range(0, size - 1));
    return new Expression.Binary(
        Expression.Operator.ADD, rest, new Expression.Constant(range.min()), range);
  }

  private List<Supplier<Expression>> sources(Range wanted) {
    List<Supplier<Expression>> sources = new ArrayList<>();
    locals.forEach(local -> sources.add(() -> local));
    if (features.contains(RandomPrograms.Feature.INPUTS)) {
      for (int i = 0; i < NUMBERS.size(); i++) {
        Expression read = new Expression.Read(i, NUMBERS.get(i));
        if (read.range().min() >= 0 || read.range().equals(wanted)) {
          sources.add(() -> read);
        }
      }
      sources.add(() -> new Expression.Item(LIST, item(), LISTED));
    }
    if (features.contains(RandomPrograms.Feature.VARIABLES)) {
      for (int i = 0; i < 2 * VARIABLES.size(); i++) {
        int variable = i / 2;
        sources.add(() -> new Expression.Load(variable, itemOf(variable), VARIABLES.get(variable)));
      }
      sources.add(() -> new Expression.Lit(target, value(new Range(0, 3)), Expression.ZERO));
      if (features.contains(RandomPrograms.Feature.INPUTS)) {
        sources.add(() -> new Expression.Stale(1));
      }
    }
    if (!sources.isEmpty()) {
      sources.add(this::computed);
    }
    return sources;
  }

  Expression itemOf(int variable) {
    return variable == VARIABLES.size() - 1 ? item() : Expression.ZERO;
  }

  private Expression computed() {
    Range small = new Range(0, 9);
    List<Expression> two = List.of(value(small), value(small));
    return switch (random.nextInt(4)) {
      case 0 -> new Expression.Select(value(Range.FLAG), two.get(0), two.get(1), small);
      case 1 -> new Expression.Call(Expression.Function.MAX, two, small);
      case 2 ->
          new Expression.Lookup(
              List.of(within(small), within(small), within(small)), item(), small);
      default ->
          new Expression.Binary(
              pick(
                  List.of(
                      Expression.Operator.LESS,
                      Expression.Operator.EQUAL,
                      Expression.Operator.AND,
                      Expression.Operator.OR,
                      Expression.Operator.MULTIPLY)),
              two.get(0),
              two.get(1),
              new Range(0, 81));
    };
  }

  private Glyph glyph() {
    if (kind != DisplayKind.MATRIX) {
      return Glyph.of(bitmap(kind.unitWidth(), 8));
    }
    int width = 1 + random.nextInt(5);
    return random.nextInt(12) == 0
        ? new Glyph(random.nextInt(width), -1, bitmap(width, 8))
        : Glyph.of(bitmap(width, 7));
  }

  Image image() {
    int width = (1 + random.nextInt(3)) * kind.unitWidth();
    return new Image(
        "image", Stream.generate(() -> bitmap(width, 8)).limit(1 + random.nextInt(2)).toList());
  }

  private Bitmap bitmap(int width, int height) {
    double density = random.nextDouble();
    return Bitmap.of(width, height, (x, y) -> random.nextDouble() < density * density);
  }

  private String text(int length) {
    return Stream.generate(() -> pick(List.of(ALPHABET.split(""))))
        .limit(length)
        .collect(Collectors.joining());
  }

  private int within(Range range) {
    return range.min() + random.nextInt(range.max() - range.min() + 1);
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
