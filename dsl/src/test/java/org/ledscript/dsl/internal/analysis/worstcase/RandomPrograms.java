package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.analysis.datasheet.Checked;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Binding;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Expiry;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Rotation;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.model.program.Target;
import org.ledscript.runtime.internal.player.draw.InputState;

/** Random programs that keep the promises of the compiler, on boards of every kind. */
final class RandomPrograms {
  /** What a program may contain. */
  enum Feature {
    /** Also displays that an input turns. */
    INPUTS,
    /** Also {@code lit}, {@code random}, {@code watch} and {@code during}. */
    VARIABLES,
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

  private final Random random;
  private final Set<Feature> features;
  private final Board board;
  private final List<Target> targets;
  private final DisplayKind kind;
  private final RandomOperands operands;
  private int locals;

  RandomPrograms(long seed, Set<Feature> features) {
    this.random = new Random(seed);
    this.features = features;
    Program model = BOARDS.get(random.nextInt(BOARDS.size()));
    board = model.board();
    targets =
        model.animations().get(0).body().stream().map(each -> ((Drawing) each).target()).toList();
    kind = targets.get(0).kind();
    operands = new RandomOperands(random, features, targets.get(0));
  }

  Program program() {
    boolean variables = features.contains(Feature.VARIABLES);
    boolean turns = kind != DisplayKind.DIGITS && random.nextInt(4) == 0;
    Expression turned =
        features.contains(Feature.INPUTS)
            ? new Expression.Read(0, Range.FLAG)
            : new Expression.Constant(1);
    return new Program(
        board,
        operands.inputs(),
        List.of("next"),
        // In a short program one heavy frame hides fewer others.
        List.of(new Animation("main", block(targets, random.nextInt(4)))),
        variables ? operands.variables() : List.of(),
        variables ? List.of(new Expiry(1, 40)) : List.of(),
        turns ? List.of(new Rotation(0, turned)) : List.of());
  }

  void disturb(InputState inputs) {
    operands.disturb(inputs);
  }

  private List<Statement> block(List<Target> allowed, int depth) {
    return Stream.generate(
            () -> {
              operands.target = operands.pick(allowed);
              return depth > 0 && random.nextInt(3) == 0
                  ? compound(allowed, depth - 1)
                  : leaf(operands.target);
            })
        .limit(1 + random.nextInt(5))
        .toList();
  }

  private Statement compound(List<Target> allowed, int depth) {
    Expression condition = value(0, 1);
    int choice = random.nextInt(features.contains(Feature.VARIABLES) ? 12 : 8);
    if (choice < 2 && allowed.size() > 1 && features.contains(Feature.PARALLEL)) {
      return new Statement.Parallel(
          0, List.of(block(List.of(allowed.get(1)), depth), block(List.of(allowed.get(2)), depth)));
    }
    return switch (choice) {
      case 0, 1, 2 -> new Statement.Repeat(0, value(0, 3), block(allowed, depth));
      case 3 -> {
        int id = ++locals;
        yield new Statement.For(0, id, "i", value(0, 5), value(0, 5), scoped(id, allowed, depth));
      }
      case 4 -> new Statement.If(0, condition, block(allowed, depth), block(allowed, depth));
      case 5 -> {
        List<Statement> body = new ArrayList<>(block(allowed, depth));
        body.add(new Leaf.Wait(0, new Expression.Constant(7)));
        yield new Statement.While(0, condition, body);
      }
      case 6 -> new Statement.Until(0, condition, block(allowed, depth));
      case 7, 8 -> {
        int id = ++locals;
        Binding binding =
            choice == 7
                ? new Binding.Value(id, "x", value(0, 5))
                : new Binding.Random(id, "", value(0, 2), value(2, 5));
        yield new Statement.Let(0, List.of(binding), scoped(id, allowed, depth));
      }
      case 9 -> new Statement.Watch(0, block(allowed, depth));
      default -> new Statement.During(0, value(0, 60), block(allowed, depth));
    };
  }

  private List<Statement> scoped(int local, List<Target> allowed, int depth) {
    operands.locals.push(new Expression.Counter(local, new Range(0, 5)));
    List<Statement> body = block(allowed, depth);
    operands.locals.pop();
    return body;
  }

  private Statement leaf(Target target) {
    // Zones can share a chip, and only one branch may set it.
    boolean maySet = target != targets.get(2);
    if (features.contains(Feature.VARIABLES) && random.nextInt(4) == 0) {
      int variable = random.nextInt(RandomOperands.VARIABLES.size());
      return new Leaf.Assign(0, variable, operands.itemOf(variable), value(0, random.nextInt(18)));
    } else if (random.nextInt(5) < 3) {
      return drawing(target, maySet);
    }
    return switch (random.nextInt(maySet ? 9 : 4)) {
      case 0 -> new Leaf.Signal(0, 0, features.contains(Feature.INPUTS));
      case 1, 2 -> new Leaf.Wait(0, value(0, 3));
      case 3 ->
          new Leaf.WaitUntil(
              0, features.contains(Feature.INPUTS) ? value(0, 1) : new Expression.Constant(1));
      case 4 -> new Leaf.Brightness(0, target, value(0, 15));
      case 5 -> new Leaf.FadeTo(0, target, value(0, 15), value(1, 30));
      case 6 ->
          random.nextInt(4) == 0
              ? new Leaf.LampTest(0, target, value(0, 3))
              : new Leaf.Sleep(0, target, random.nextInt(3) == 0);
      default ->
          features.contains(Feature.RAW_WRITES) ? write(target) : new Leaf.Wait(0, value(1, 30));
    };
  }

  private Drawing drawing(Target target, boolean maySet) {
    Expression every = value(1, 30);
    Position position = operands.position();
    Drawing.Mode mode = Drawing.Mode.values()[random.nextInt(3)];
    Expression inverted = operands.inverted();
    Expression replacedInverted = mode == Drawing.Mode.REPLACE ? inverted : Expression.ZERO;
    return switch (random.nextInt(kind == DisplayKind.DIGITS ? 12 : 15)) {
      case 0, 1 ->
          new Drawing.Show(0, target, operands.perhapsStacked(), position, mode, replacedInverted);
      case 2 ->
          new Drawing.Scroll(
              0, target, operands.perhapsStacked(), position, straight(), every, inverted);
      case 3, 4 ->
          new Drawing.Transition(
              0,
              target,
              operands.content(),
              position,
              List.of(effect(maySet), effect(maySet)),
              value(0, 1),
              every,
              inverted);
      case 5 ->
          new Drawing.Frames(
              0,
              target,
              operands.content(),
              position,
              mode,
              List.of(every, every),
              replacedInverted);
      case 6 -> new Drawing.Invert(0, target);
      case 7 -> new Drawing.Bar(0, target, value(0, 120), value(0, 9), value(50, 99), straight());
      case 8 -> blink(target);
      case 9, 10 ->
          new Drawing.Feed(
              0,
              target,
              operands.content(),
              position,
              random.nextBoolean() ? Direction.LEFT : straight(),
              value(0, 4),
              every,
              inverted);
      case 11 ->
          new Drawing.Pan(0, target, operands.content(), position, value(1, 40), every, inverted);
      default -> shape(target);
    };
  }

  private Drawing shape(Target target) {
    Drawing.Shape.Form form = operands.pick(List.of(Drawing.Shape.Form.values()));
    int count =
        switch (form) {
          case DOT -> 2;
          case CIRCLE, FILLED_CIRCLE -> 3;
          case LINE, BOX, FILLED_BOX -> 4;
        };
    List<Expression> numbers =
        Stream.generate(() -> value(-2, random.nextInt(14))).limit(count).toList();
    return new Drawing.Shape(0, target, form, numbers, random.nextInt(4) == 0);
  }

  private Drawing blink(Target target) {
    boolean hardware = board.chains().size() > 1 && random.nextBoolean();
    return new Drawing.Blink(
        0,
        target,
        operands.content(),
        operands.content(),
        operands.position(),
        hardware ? operands.pick(List.of(Drawing.Blink.SLOW, Drawing.Blink.FAST)) : value(100, 900),
        value(0, 4500),
        random.nextInt(8) == 0,
        hardware,
        operands.inverted());
  }

  private Statement write(Target target) {
    ChipId chip = operands.pick(target.chips());
    Register register =
        operands.pick(
            Families.of(board.chains().get(chip.chain()).parts().get(0)).registers().all());
    Expression value = value(0, register.max());
    if (register.reservedBits() != 0) {
      value =
          new Expression.Constant(random.nextInt(register.max() + 1) & ~register.reservedBits());
    }
    return new Leaf.Write(0, chip.chain(), chip.index(), chip.index(), register.address(), value);
  }

  private Effect effect(boolean maySet) {
    // On characters a roll is only ever bounded, which would spoil the test of exactness.
    if (random.nextInt(5) == 0
        && (kind == DisplayKind.MATRIX || features.contains(Feature.INPUTS))) {
      return new Effect.Roll(random.nextBoolean() ? Direction.UP : Direction.DOWN);
    }
    return operands.pick(
        List.of(
            new Effect.Wipe(straight(), random.nextBoolean()),
            new Effect.Slide(operands.pick(List.of(Direction.values()))),
            new Effect.Curtain(random.nextBoolean(), random.nextBoolean()),
            new Effect.Blinds(),
            new Effect.Dissolve(random.nextBoolean()),
            new Effect.Mesh(),
            new Effect.Slice(),
            new Effect.Scan(straight()),
            new Effect.Sprite(
                operands.image(), operands.pick(List.of(Direction.LEFT, Direction.RIGHT))),
            maySet ? new Effect.Fade() : new Effect.Blinds()));
  }

  private Expression value(int min, int max) {
    return operands.value(new Range(min, max));
  }

  private Direction straight() {
    return Direction.values()[random.nextInt(4)];
  }
}
