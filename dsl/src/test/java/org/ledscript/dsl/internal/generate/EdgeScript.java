package org.ledscript.dsl.internal.generate;

import static org.ledscript.dsl.internal.generate.LanguagePart.BLINK;
import static org.ledscript.dsl.internal.generate.LanguagePart.EXPIRY;
import static org.ledscript.dsl.internal.generate.LanguagePart.FUNCTIONS;
import static org.ledscript.dsl.internal.generate.LanguagePart.LISTS;
import static org.ledscript.dsl.internal.generate.LanguagePart.LIST_INPUTS;
import static org.ledscript.dsl.internal.generate.LanguagePart.MEASURES;
import static org.ledscript.dsl.internal.generate.LanguagePart.MOVING;
import static org.ledscript.dsl.internal.generate.LanguagePart.OPTIONS;
import static org.ledscript.dsl.internal.generate.LanguagePart.PARAMETERS;
import static org.ledscript.dsl.internal.generate.LanguagePart.RANDOM;
import static org.ledscript.dsl.internal.generate.LanguagePart.ROLL;
import static org.ledscript.dsl.internal.generate.LanguagePart.SHAPES;
import static org.ledscript.dsl.internal.generate.LanguagePart.VARIABLES;
import static org.ledscript.dsl.internal.generate.LanguagePart.WATCH;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A small random script that is nearly right. It establishes facts, such as that a value is below
 * 4, and relies on them, but pays no heed to the statements between, which may end them. So the
 * compiler must refuse many, and may accept the others only if its proofs hold.
 */
final class EdgeScript {
  /** Every name is in this range, and the lists have four items. */
  private static final String RANGE = "0 .. 7";

  private static final String HEAD =
      """
      chain bus { chips 2 * MAX7219 clock 8 MHz supply 5 V rset 28 kOhm }
      display sign: matrix on bus { brightness 2 }
      image spot { |##| |#.| }
      input a: 0 .. 7
      input b: 0 .. 7 = 2
      input go: flag
      input note: text 2
      """;

  private final Dice dice;
  private final List<String> lines = new ArrayList<>();
  private final List<String> names = new ArrayList<>(List.of("a", "b"));
  private final List<String> variables = new ArrayList<>();

  /** What is taken to be below 4, and what to be above 0. */
  private final List<String> low = new ArrayList<>();

  private final List<String> positive = new ArrayList<>();
  private int locals;
  private boolean plays;

  private EdgeScript(long seed) {
    dice = new Dice(seed);
  }

  static String of(long seed) {
    return new EdgeScript(seed).text();
  }

  private String text() {
    lines.add(HEAD.strip());
    if (dice.has(LISTS)) {
      lines.add("const table = [3, 0, 7, 1]\nconst words = [\"\", \"i\", \"#\", \"MW\"]");
    }
    if (dice.has(VARIABLES)) {
      lines.add("var x: %1$s = 1\nvar y: %1$s\nvar cells[4]: %1$s".formatted(RANGE));
      variables.addAll(List.of("x", "x", "y", "cells[1]", "cells[y % 4]"));
      names.addAll(variables);
    }
    if (dice.oneIn(3, LIST_INPUTS)) {
      lines.add("input band[4]: " + RANGE);
      names.addAll(List.of("band[0]", "band[b % 4]"));
    }
    if (dice.oneIn(4, RANDOM)) {
      names.add("random(0, 7)");
    }
    if (dice.has(EXPIRY)) {
      lines.add("input sensor: flag expires 9 ms");
    }
    if (dice.oneIn(3, PARAMETERS)) {
      within("animation other(p)", "p", dice.oneIn(2) ? low : new ArrayList<>(), () -> block(2));
      plays = true;
    }
    lines.add("animation main on sign {");
    lines.add(
        dice.has(VARIABLES) ? dice.of("set x = a", "set x = a set y = b set cells[1] = a") : "");
    if (dice.oneIn(5, VARIABLES)) {
      spin();
    } else if (dice.oneIn(3, VARIABLES)) {
      parallel();
    } else {
      block(0);
    }
    lines.add("}");
    // A condition that is tested at every tick may draw no number.
    return String.join("\n", lines)
        .lines()
        .map(line -> line.contains("until") ? line.replace("random(0, 7)", "a") : line)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** A loop that waits on both sides of a condition, which may change in between. */
  private void spin() {
    String condition = dice.of("x > 3", "x > 3", "x < y", "cells[1] > 3", "cells[y % 4] > 3");
    String tested = condition.split(" [<>] ")[0];
    lines.addAll(
        List.of(
            "forever {",
            "set " + dice.of(tested, tested, "y") + " = a",
            dice.of("if %s { wait 2 ms }", "until not (%s) { wait 2 ms }").formatted(condition),
            "set " + dice.of(tested, "y") + " = " + dice.of("b", "7 - " + tested, "0", "7"),
            dice.of("if not (%s) { wait 3 ms }", "during (%s ? 0 ms : 3 ms) { }")
                .formatted(condition),
            "}"));
  }

  private void parallel() {
    lines.add("parallel {");
    boolean first = dice.oneIn(2);
    for (boolean meddles : List.of(first, !first)) {
      lines.add(
          meddles
              ? dice.of("forever {", "repeat 3 {", dice.has(WATCH) ? "watch {" : "forever {")
              : "repeat 4 {");
      if (meddles) {
        lines.add(dice.of(assignment() + "\nwait 3 ms", "wait 2 ms\n" + assignment()));
      } else {
        block(1);
      }
      lines.add("}");
    }
    lines.add("}");
  }

  private void block(int depth) {
    List<List<String>> known = List.of(names, low, positive);
    List<Integer> sizes = known.stream().map(List::size).toList();
    for (int i = depth == 0 ? 1 : dice.of(1, 1, 2); i > 0; i--) {
      if (depth < 3 && (low.isEmpty() && positive.isEmpty() || dice.oneIn(4))) {
        compound(depth + 1);
      } else {
        rely();
      }
    }
    for (int i = 0; i < known.size(); i++) {
      known.get(i).subList(sizes.get(i), known.get(i).size()).clear();
    }
  }

  private void compound(int depth) {
    String name = dice.of(dice.oneIn(3, VARIABLES) ? variables : names);
    boolean isLow = !dice.oneIn(3);
    List<String> facts = isLow ? low : positive;
    String holds =
        isLow
            ? dice.of(
                "%s < 4",
                "%s <= 3", "4 > %s", "not (%s >= 4)", "go and %s < 4", "%1$s < %2$s and %2$s < 5")
            : dice.of("%s > 0", "%s != 0", "%s == 3");
    String guard = holds.formatted(name, dice.of(names));
    String opposite = name + (isLow ? " > 3" : " == 0") + dice.maybe(3, " or " + condition());
    switch (dice.between(0, 8)) {
      case 0, 1 ->
          assuming(
              dice.of("if " + guard, "if " + opposite + " { } else"),
              name,
              facts,
              () -> block(depth));
      case 2 -> assuming("until " + opposite, name, facts, () -> block(depth));
      case 3 -> assuming("while " + guard, name, facts, () -> pass(depth));
      case 4 -> establish(name, facts, guard);
      case 5 ->
          assuming(
              dice.of("forever", "forever", "while " + condition()),
              name,
              new ArrayList<>(),
              () -> pass(depth));
      case 6 -> {
        String counter = "i" + locals++;
        within(
            "for "
                + counter
                + " in "
                + dice.of(
                    "0 .. 3",
                    "3 .. 1",
                    "0 .. " + some(low, "3"),
                    dice.has(LISTS) ? "table" : "0 .. 4"),
            counter,
            low,
            () -> block(depth));
      }
      default ->
          assuming(
              dice.oneIn(2, WATCH)
                  ? dice.of("watch", "during 7 ms", "during " + name + " * 1 ms")
                  : dice.of("repeat 2", "repeat " + name, "until " + condition()),
              name,
              new ArrayList<>(),
              () -> block(depth));
    }
  }

  /** A fact for the rest of the block, and a first use of it. */
  private void establish(String name, List<String> facts, String guard) {
    String bounded =
        facts == low
            ? dice.of("%s %% 4", "%s / 2", "3 - %s / 2").formatted(name)
            : name + " / 2 + 1";
    if (dice.oneIn(3, VARIABLES)) {
      String copy = "v" + locals++;
      lines.add("let " + copy + " = " + dice.of(bounded, some(facts, bounded)));
      names.add(copy);
      facts.add(copy);
    } else if (!variables.isEmpty() && !dice.oneIn(3)) {
      String variable = dice.of(variables);
      lines.add("set " + variable + " = " + dice.of(bounded, "2", some(facts, "1")));
      facts.add(variable);
    } else {
      lines.add("wait until " + guard);
      facts.add(name);
    }
    rely();
  }

  /** What follows a use matters too, in a loop. */
  private void rely() {
    lines.add(dice.maybe(2, disturbance()));
    lines.add(reliance());
    lines.add(dice.maybe(2, disturbance()));
  }

  private void assuming(String head, String name, List<String> facts, Runnable body) {
    lines.add(head + " {");
    facts.add(name);
    body.run();
    facts.remove(facts.size() - 1);
    lines.add("}");
  }

  private void within(String head, String local, List<String> facts, Runnable body) {
    names.add(local);
    assuming(head, local, facts, body);
    names.remove(local);
  }

  /** The body of a loop, in which time passes always, or only mostly. */
  private void pass(int depth) {
    String condition = condition();
    String between = dice.maybe(2, disturbance() + "\n");
    if (dice.oneIn(2, VARIABLES)) {
      condition = dice.of("x > 3", "x == y", "cells[y % 4] < 2");
      between =
          "set "
              + dice.of("x", "x", "y", "cells[1]")
              + " = "
              + dice.of("7 - x", "b", "0", "7")
              + "\n";
    }
    pass(depth, condition, between);
  }

  private void pass(int depth, String condition, String between) {
    if (dice.oneIn(3)) {
      block(depth);
    }
    lines.add(
        new Choices(dice)
            .add(() -> "wait 3 ms")
            .add(
                () ->
                    "if %1$s { wait 2 ms }\n%2$sif not (%1$s) { wait 3 ms }\n%3$s"
                        .formatted(condition, between, dice.has(VARIABLES) ? "set x = a" : ""))
            .add(() -> "wait " + some(positive, "2") + " * 1 ms")
            .add(
                () ->
                    "if %1$s { wait 2 ms }\n%2$sif not (%1$s) { wait 3 ms }"
                        .formatted(condition, between))
            .add(
                () ->
                    "until %1$s {\n%2$swait 2 ms\n}\nif %1$s { wait 3 ms }"
                        .formatted(condition, between))
            .add(() -> "wait until " + condition)
            .add(() -> "repeat " + some(positive, "1") + " { wait 1 ms }")
            .add(WATCH, () -> "during " + some(positive, "1") + " * 1 ms {\n" + between + "}")
            .add(
                VARIABLES,
                () -> "if x == 7 { wait 1 ms }\nset x = " + dice.of("x + 1", "(x + 1) % 8", "7"))
            .add(
                MOVING,
                () ->
                    dice.of(
                            "feed note",
                            "feed note gap 0",
                            "feed note gap " + some(positive, "1"),
                            "pan note hold " + some(positive, "0") + " * 1 ms")
                        + " every 2 ms")
            .add(
                ROLL,
                () ->
                    "show "
                        + dice.of(names)
                        + " with roll up every 2 ms"
                        + dice.maybe(2, "\nwait 1 ms"))
            .pick());
  }

  /** A statement that is right only if a fact holds. */
  private String reliance() {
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
  private String disturbance() {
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

  private String assignment() {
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

  private String condition() {
    return new Choices(dice)
        .add(() -> "go")
        .add(() -> dice.of(names) + dice.of(" < ", " == ", " >= ") + dice.of("4", dice.of(names)))
        .add(VARIABLES, () -> dice.of("x > 3", "y == 0"))
        .add(FUNCTIONS, () -> dice.of("bit(" + dice.of(names) + ", 1)", "note == \"\""))
        .add(MEASURES, () -> "lit(0, 0)")
        .add(EXPIRY, () -> "stale(sensor)")
        .pick();
  }

  private String some(List<String> facts, String otherwise) {
    return facts.isEmpty() ? otherwise : dice.of(facts);
  }
}
