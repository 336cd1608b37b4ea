package org.ledscript.dsl.internal.generate;

import static org.ledscript.dsl.internal.generate.LanguagePart.BLINK;
import static org.ledscript.dsl.internal.generate.LanguagePart.EXPIRY;
import static org.ledscript.dsl.internal.generate.LanguagePart.FUNCTIONS;
import static org.ledscript.dsl.internal.generate.LanguagePart.LISTS;
import static org.ledscript.dsl.internal.generate.LanguagePart.MEASURES;
import static org.ledscript.dsl.internal.generate.LanguagePart.MOVING;
import static org.ledscript.dsl.internal.generate.LanguagePart.OPTIONS;
import static org.ledscript.dsl.internal.generate.LanguagePart.PARAMETERS;
import static org.ledscript.dsl.internal.generate.LanguagePart.RANDOM;
import static org.ledscript.dsl.internal.generate.LanguagePart.ROLL;
import static org.ledscript.dsl.internal.generate.LanguagePart.SHAPES;
import static org.ledscript.dsl.internal.generate.LanguagePart.VARIABLES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The names that an {@link EdgeScript} has, what it believes of them, and statements on them. */
final class EdgeStatements {
  final List<String> names = new ArrayList<>(List.of("a", "b"));
  final List<String> variables = new ArrayList<>();

  /** What is taken to be below 4, and what to be above 0. */
  final List<String> low = new ArrayList<>();

  final List<String> positive = new ArrayList<>();

  /** Whether there is an animation named other. */
  boolean plays;

  private final Dice dice;

  EdgeStatements(Dice dice) {
    this.dice = dice;
  }

  /** A statement that is right only if a fact holds. */
  String reliance() {
    String divisor = some(positive, "4 - " + some(low, "3"));
    String small = some(low, "3 / (" + divisor + ")");
    return new Choices(dice)
        .add(
            () ->
                "brightness " + dice.of(small + " + 12", small + " * 5", "15 / (" + divisor + ")"))
        .add(() -> "show (" + number(2) + ") % (" + divisor + ") % 10")
        .add(() -> "wait (" + dice.of("3 - " + small, divisor + " - 1") + ") * 1 ms")
        .add(() -> "show " + small + " * 700000000 / 700000000")
        .add(() -> "show spot at " + small + " * 4 + 2, 6")
        .add(() -> "bar " + small + " in 0 .. 7")
        .add(
            LISTS,
            () ->
                dice.of("show table[%s]", "show words[%s]", "brightness table[%s]")
                    .formatted(small))
        .add(VARIABLES, () -> "set cells[" + small + "] = " + number(1))
        .add(
            FUNCTIONS,
            () ->
                "brightness %1$s < 4 ? %1$s + 12 : %2$s"
                    .formatted(dice.of(names), dice.of("0", small + " * 5")))
        .add(PARAMETERS, plays, () -> "play other(" + small + ")")
        .add(SHAPES, () -> "box 0, 0 size " + small + " + 1, " + dice.of(names) + " filled")
        .pick();
  }

  /** A statement that may end facts, or change the current. */
  String disturbance() {
    return new Choices(dice)
        .add(
            () ->
                dice.of(
                    "wait 2 ms", "wait 0 ms", "signal asked", "wait " + dice.of(names) + " * 1 ms"))
        .add(VARIABLES, this::assignment)
        .add(VARIABLES, () -> "wait " + dice.of(1, 3) + " ms")
        .add(
            VARIABLES,
            () ->
                dice.maybe(2, "wait 0 ms\n")
                    + dice.of("if go", "repeat 2")
                    + " { "
                    + assignment()
                    + " }")
        .add(PARAMETERS, plays, () -> "play other(" + some(low, "1") + ")")
        .add(() -> "brightness " + dice.of(names))
        .add(this::drawing)
        .pick();
  }

  private String drawing() {
    String point = dice.of(names) + ", " + dice.of(names);
    return new Choices(dice)
        .add(
            () -> dice.of("clear", "invert", "show note", "draw spot at " + dice.of(names) + ", 0"))
        .add(() -> "show (" + number(3) + ") % 10")
        .add(
            SHAPES,
            () ->
                dice.of(
                        "dot " + point,
                        "line " + point + " to 9, 2",
                        "circle " + point + " radius " + dice.of(names),
                        "box " + point + " size 3, 3 filled")
                    + dice.maybe(4, " dark"))
        .add(
            OPTIONS,
            () ->
                dice.of(
                    "erase spot",
                    "show spot inverted when " + condition(),
                    "draw \"#\" at " + point + " clip",
                    "show \"1\", " + dice.of(names) + " stacked clip"))
        .add(
            MOVING,
            () ->
                dice.of("feed note", "feed spot up", "feed spot gap 0", "pan \"#MW#\" hold 3 ms")
                    + " every 2 ms")
        .add(
            ROLL,
            () -> "show " + dice.of(names) + ", " + dice.of(names) + " with roll down every 2 ms")
        .add(BLINK, () -> "blink spot with " + dice.of(names) + " every 2 ms for 5 ms")
        .pick();
  }

  String assignment() {
    List<String> trusted =
        Stream.concat(low.stream(), positive.stream()).filter(variables::contains).toList();
    String variable = dice.of(trusted.isEmpty() || dice.oneIn(4) ? variables : trusted);
    return "set "
        + variable
        + " = "
        + dice.of(
            variable + " + 1",
            variable + " - 1",
            "7 - " + variable,
            dice.of(names),
            "0",
            "2",
            "6",
            number(2));
  }

  /** Any number at all: the player asserts the range that was worked out for each part of it. */
  private String number(int depth) {
    Supplier<String> inner = () -> number(depth - 1);
    if (depth == 0) {
      return dice.of(
          dice.of(names), "(" + dice.of(names) + " - 4)", "(" + dice.between(-3, 5) + ")");
    }
    return new Choices(dice)
        .add(() -> "(" + inner.get() + dice.of(" + ", " - ", " * ") + inner.get() + ")")
        .add(
            () ->
                "("
                    + inner.get()
                    + dice.of(" / ", " % ")
                    + dice.of("3", "(-2)", "(a + 1)", "(b - 9)")
                    + ")")
        .add(FUNCTIONS, () -> dice.of("min(", "max(") + inner.get() + ", " + inner.get() + ")")
        .add(
            FUNCTIONS,
            () ->
                dice.of("abs(%s)", "round(%s * 0.25)", "(length(note) - %s)")
                    .formatted(inner.get()))
        .add(FUNCTIONS, () -> "(" + condition() + " ? " + inner.get() + " : " + inner.get() + ")")
        .add(
            MEASURES,
            () -> dice.of("width(note)", "width(" + inner.get() + ")", "height(note, spot)"))
        .add(
            RANDOM,
            () ->
                "random(" + dice.of("-2, 2", some(low, "0") + ", 3", "0, " + dice.of(names)) + ")")
        .add(LISTS, () -> "table[" + some(low, "a % 4") + "]")
        .pick();
  }

  String condition() {
    return new Choices(dice)
        .add(() -> "go")
        .add(() -> dice.of(names) + dice.of(" < ", " == ", " >= ") + dice.of("4", dice.of(names)))
        .add(VARIABLES, () -> dice.of("x > 3", "y == 0"))
        .add(FUNCTIONS, () -> dice.of("bit(" + dice.of(names) + ", 1)", "note == \"\""))
        .add(MEASURES, () -> "lit(0, 0)")
        .add(EXPIRY, () -> "stale(sensor)")
        .pick();
  }

  String some(List<String> facts, String otherwise) {
    return facts.isEmpty() ? otherwise : dice.of(facts);
  }
}
