package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.analysis.datasheet.Checked;
import org.ledscript.runtime.internal.chips.Families;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.Glyph;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.NumberFormat;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.model.program.Target;
import org.ledscript.runtime.internal.player.draw.InputState;

/** Random programs that keep the promises of the compiler, on boards of every kind. */
final class RandomPrograms {
  /** What a program may contain. */
  enum Feature {
    INPUTS,
    PARALLEL,
    RAW_WRITES
  }

  /** Each has a display d, with the zones a and b side by side on it. */
  private static final List<Program> BOARDS =
      Stream.of(
              "chain c { chips 3 * MAX7219 rset 28 kOhm } display d: matrix on c"
                  + " zone a: d at 0, 0 size 11, 8 zone b: d at 11, 2 size 13, 6",
              "chain c { chips 2 * MAX7221 rset 20 kOhm } display d: matrix on c {"
                  + " place c[0] at 0, 0 place c[1] at 10, 3 turn 90 }"
                  + " zone a: d at 0, 0 size 8, 8 zone b: d at 9, 0 size 9, 11",
              "chain c { chips 2 * MAX7219 rset 28 kOhm } display d: digits on c { count 11 }"
                  + " zone a: d at 0 size 4 zone b: d at 4 size 7",
              "chain c { chips MAX6951 rset 56 kOhm } chain e { chips MAX6950 rset 56 kOhm }"
                  + " display d: digits on c, e { count 10 } zone a: d at 0 size 5 zone b: d at 5 size 5",
              "chain c { chips 2 * HCMS-3906 } display d: characters on c"
                  + " zone a: d at 0 size 3 zone b: d at 3 size 5",
              "chain c { chips 2 * HCMS-3906 } display d: characters on c { rows 2 }"
                  + " zone a: d at 0, 0 size 4, 1 zone b: d at 0, 1 size 4, 1")
          .map(
              board ->
                  Checked.of(board + " animation main on d { clear on a { clear } on b { clear } }")
                      .program())
          .toList();

  private static final String ALPHABET = " -.0123456789ABCDEF";
  private static final List<Range> NUMBERS =
      List.of(Range.FLAG, new Range(0, 15), new Range(-130, 2500), new Range(0, 255));
  private static final int TEXT = NUMBERS.size();
  private static final int PICTURE = TEXT + 1;

  private final Random random;
  private final Set<Feature> features;
  private final Board board;
  private final List<Target> targets;
  private final DisplayKind kind;
  private final Face face;
  private final Deque<Expression> counters = new ArrayDeque<>();
  private int loops;

  RandomPrograms(long seed, Set<Feature> features) {
    this.random = new Random(seed);
    this.features = features;
    Program model = pick(BOARDS);
    board = model.board();
    targets =
        model.animations().get(0).body().stream()
            .map(each -> ((Drawing.Show) each).target())
            .toList();
    kind = targets.get(0).kind();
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

  Program program() {
    List<Input> inputs = new ArrayList<>();
    NUMBERS.forEach(range -> inputs.add(new Input.Number("n" + inputs.size(), range, 0, 0)));
    inputs.add(new Input.Text("text", pick(List.of(2, 5, 40)), ALPHABET, ""));
    inputs.add(new Input.Picture("picture", Bitmap.dark(4, 5)));
    return new Program(
        board, inputs, List.of("next"), List.of(new Animation("main", block(targets, 3))));
  }

  /** Sets one input, often to an end of its range or to a run of one character. */
  void disturb(InputState inputs) {
    int index = random.nextInt(PICTURE + 1);
    if (index == PICTURE) {
      inputs.setPicture(index, bitmap(4, 5));
    } else if (index == TEXT) {
      String one = pick(List.of((ALPHABET + "?").split("")));
      inputs.setText(
          index, random.nextBoolean() ? one.repeat(random.nextInt(41)) : text(random.nextInt(12)));
    } else {
      Range range = NUMBERS.get(index);
      inputs.setNumber(
          index, pick(List.of(range.min(), range.max(), within(range), within(range))));
    }
  }

  private List<Statement> block(List<Target> allowed, int depth) {
    return Stream.generate(
            () ->
                depth > 0 && random.nextInt(3) == 0
                    ? compound(allowed, depth - 1)
                    : simple(pick(allowed)))
        .limit(1 + random.nextInt(5))
        .toList();
  }

  private Statement compound(List<Target> allowed, int depth) {
    int choice = random.nextInt(7);
    if (choice == 0) {
      Range range = new Range(0, 5);
      Expression from = value(range);
      Expression to = value(range);
      int id = loops++;
      counters.push(new Expression.Counter(id, range));
      List<Statement> body = block(allowed, depth);
      counters.pop();
      return new Statement.For(0, id, "i", from, to, body);
    } else if (choice == 1) {
      return new Statement.If(0, value(Range.FLAG), block(allowed, depth), block(allowed, depth));
    } else if (choice == 2) {
      List<Statement> body = new ArrayList<>(block(allowed, depth));
      body.add(new Leaf.Wait(0, new Expression.Constant(7)));
      return new Statement.While(0, value(Range.FLAG), body);
    } else if (choice == 3) {
      return new Statement.Until(0, value(Range.FLAG), block(allowed, depth));
    } else if (choice > 4 && allowed.size() > 1 && features.contains(Feature.PARALLEL)) {
      return new Statement.Parallel(
          0, List.of(block(List.of(allowed.get(1)), depth), block(List.of(allowed.get(2)), depth)));
    }
    return new Statement.Repeat(0, value(new Range(0, 3)), block(allowed, depth));
  }

  private Statement simple(Target target) {
    // Zones can share a chip, and only one branch may set it.
    boolean maySet = target != targets.get(2);
    Expression every = value(new Range(1, 30));
    return switch (random.nextInt(maySet ? 17 : 12)) {
      case 0, 1 -> new Drawing.Show(0, target, content(), position(), random.nextBoolean());
      case 2 -> new Leaf.Signal(0, 0, features.contains(Feature.INPUTS));
      case 3 -> new Leaf.Wait(0, value(new Range(0, 3)));
      case 4 -> new Drawing.Scroll(0, target, content(), position(), straight(), every);
      case 5, 6 -> new Drawing.Transition(0, target, content(), position(), effect(maySet), every);
      case 7 ->
          new Drawing.Frames(
              0, target, content(), position(), random.nextBoolean(), List.of(every, every));
      case 8 -> new Drawing.Invert(0, target);
      case 9 ->
          new Drawing.Bar(
              0,
              target,
              value(new Range(0, 120)),
              value(new Range(0, 9)),
              value(new Range(50, 99)),
              straight());
      case 10 -> blink(target);
      case 11 ->
          new Leaf.WaitUntil(
              0,
              features.contains(Feature.INPUTS) ? value(Range.FLAG) : new Expression.Constant(1));
      case 12 -> new Leaf.Brightness(0, target, value(new Range(0, 15)));
      case 13 -> new Leaf.FadeTo(0, target, value(new Range(0, 15)), every);
      case 14 ->
          random.nextInt(4) == 0
              ? new Leaf.LampTest(0, target, value(new Range(0, 3)))
              : new Leaf.Sleep(0, target, random.nextInt(3) == 0);
      default -> features.contains(Feature.RAW_WRITES) ? write(target) : new Leaf.Wait(0, every);
    };
  }

  private Statement blink(Target target) {
    boolean hardware = board.chains().size() > 1 && random.nextBoolean();
    return new Drawing.Blink(
        0,
        target,
        content(),
        content(),
        position(),
        random.nextBoolean(),
        value(new Range(0, 4500)),
        hardware);
  }

  private Statement write(Target target) {
    ChipId chip = pick(target.chips());
    Register register =
        pick(Families.of(board.chains().get(chip.chain()).parts().get(0)).registers().all());
    Expression value = value(new Range(0, register.max()));
    if (register.reservedBits() != 0) {
      value =
          new Expression.Constant(random.nextInt(register.max() + 1) & ~register.reservedBits());
    }
    return new Leaf.Write(0, chip.chain(), chip.index(), chip.index(), register.address(), value);
  }

  private Effect effect(boolean maySet) {
    return pick(
        List.of(
            new Effect.Wipe(straight(), random.nextBoolean()),
            new Effect.Slide(pick(List.of(Direction.values()))),
            new Effect.Curtain(random.nextBoolean(), random.nextBoolean()),
            new Effect.Blinds(),
            new Effect.Dissolve(random.nextBoolean()),
            new Effect.Mesh(),
            new Effect.Slice(),
            new Effect.Scan(straight()),
            new Effect.Sprite(image(), pick(List.of(Direction.LEFT, Direction.RIGHT))),
            maySet ? new Effect.Fade() : new Effect.Blinds()));
  }

  private Content content() {
    return new Content(face, Stream.generate(this::piece).limit(random.nextInt(4)).toList());
  }

  private Piece piece() {
    boolean inputs = features.contains(Feature.INPUTS);
    return switch (random.nextInt(7)) {
      case 0 -> new Piece.Blank(piece());
      case 1 -> new Piece.Picture(image());
      case 2 -> inputs ? new Piece.TextInput(TEXT, random.nextInt(4)) : new Piece.Text(text(9));
      case 3 ->
          inputs && kind == DisplayKind.MATRIX
              ? new Piece.PictureInput(PICTURE)
              : new Piece.Text(text(2));
      case 4 ->
          new Piece.Number(
              value(NUMBERS.get(3)),
              new NumberFormat(NumberFormat.Style.HEX, 0, random.nextInt(4)));
      default ->
          new Piece.Number(
              value(NUMBERS.get(2)),
              new NumberFormat(
                  NumberFormat.Style.values()[random.nextInt(2)],
                  random.nextInt(3),
                  random.nextInt(6)));
    };
  }

  private Position position() {
    List<Position.Align> aligns = List.of(Position.Align.values());
    return random.nextInt(3) > 0
        ? Position.aligned(pick(aligns), pick(aligns))
        : new Position(
            pick(aligns), pick(aligns), value(new Range(-20, 20)), value(new Range(-1, 1)));
  }

  /** A constant, or a counter or an input brought into the range. */
  private Expression value(Range range) {
    List<Expression> sources = new ArrayList<>(counters);
    for (int i = 0; i < NUMBERS.size() && features.contains(Feature.INPUTS); i++) {
      if (NUMBERS.get(i).min() >= 0 || NUMBERS.get(i).equals(range)) {
        sources.add(new Expression.Read(i, NUMBERS.get(i)));
      }
    }
    if (sources.isEmpty() || random.nextInt(5) < 2) {
      return new Expression.Constant(within(range));
    }
    Expression source = pick(sources);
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

  private Glyph glyph() {
    if (kind != DisplayKind.MATRIX) {
      return Glyph.of(bitmap(kind.unitWidth(), 8));
    }
    int width = 1 + random.nextInt(5);
    return random.nextInt(12) == 0
        ? new Glyph(random.nextInt(width), -1, bitmap(width, 8))
        : Glyph.of(bitmap(width, 7));
  }

  private Image image() {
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

  private Direction straight() {
    return Direction.values()[random.nextInt(4)];
  }

  private int within(Range range) {
    return range.min() + random.nextInt(range.max() - range.min() + 1);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
