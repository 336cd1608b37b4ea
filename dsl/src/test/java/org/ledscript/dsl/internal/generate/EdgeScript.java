package org.ledscript.dsl.internal.generate;

import static org.ledscript.dsl.internal.generate.LanguagePart.EXPIRY;
import static org.ledscript.dsl.internal.generate.LanguagePart.LISTS;
import static org.ledscript.dsl.internal.generate.LanguagePart.LIST_INPUTS;
import static org.ledscript.dsl.internal.generate.LanguagePart.MOVING;
import static org.ledscript.dsl.internal.generate.LanguagePart.PARAMETERS;
import static org.ledscript.dsl.internal.generate.LanguagePart.RANDOM;
import static org.ledscript.dsl.internal.generate.LanguagePart.ROLL;
import static org.ledscript.dsl.internal.generate.LanguagePart.VARIABLES;
import static org.ledscript.dsl.internal.generate.LanguagePart.WATCH;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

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
  private final EdgeStatements write;
  private int locals;

  private EdgeScript(long seed) {
    dice = new Dice(seed);
    write = new EdgeStatements(dice);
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
      write.variables.addAll(List.of("x", "x", "y", "cells[1]", "cells[y % 4]"));
      write.names.addAll(write.variables);
    }
    if (dice.oneIn(3, LIST_INPUTS)) {
      lines.add("input band[4]: " + RANGE);
      write.names.addAll(List.of("band[0]", "band[b % 4]"));
    }
    if (dice.oneIn(4, RANDOM)) {
      write.names.add("random(0, 7)");
    }
    if (dice.has(EXPIRY)) {
      lines.add("input sensor: flag expires 9 ms");
    }
    if (dice.oneIn(3, PARAMETERS)) {
      within(
          "animation other(p)", "p", dice.oneIn(2) ? write.low : new ArrayList<>(), () -> block(2));
      write.plays = true;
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
        lines.add(dice.of(write.assignment() + "\nwait 3 ms", "wait 2 ms\n" + write.assignment()));
      } else {
        block(1);
      }
      lines.add("}");
    }
    lines.add("}");
  }

  private void block(int depth) {
    List<List<String>> known = List.of(write.names, write.low, write.positive);
    List<Integer> sizes = known.stream().map(List::size).toList();
    for (int i = depth == 0 ? 1 : dice.of(1, 1, 2); i > 0; i--) {
      if (depth < 3 && (write.low.isEmpty() && write.positive.isEmpty() || dice.oneIn(4))) {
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
    String name = dice.of(dice.oneIn(3, VARIABLES) ? write.variables : write.names);
    boolean isLow = !dice.oneIn(3);
    List<String> facts = isLow ? write.low : write.positive;
    String holds =
        isLow
            ? dice.of(
                "%s < 4",
                "%s <= 3", "4 > %s", "not (%s >= 4)", "go and %s < 4", "%1$s < %2$s and %2$s < 5")
            : dice.of("%s > 0", "%s != 0", "%s == 3");
    String guard = holds.formatted(name, dice.of(write.names));
    String opposite = name + (isLow ? " > 3" : " == 0") + dice.maybe(3, " or " + write.condition());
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
              dice.of("forever", "forever", "while " + write.condition()),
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
                    "0 .. " + write.some(write.low, "3"),
                    dice.has(LISTS) ? "table" : "0 .. 4"),
            counter,
            write.low,
            () -> block(depth));
      }
      default ->
          assuming(
              dice.oneIn(2, WATCH)
                  ? dice.of("watch", "during 7 ms", "during " + name + " * 1 ms")
                  : dice.of("repeat 2", "repeat " + name, "until " + write.condition()),
              name,
              new ArrayList<>(),
              () -> block(depth));
    }
  }

  /** A fact for the rest of the block, and a first use of it. */
  private void establish(String name, List<String> facts, String guard) {
    String bounded =
        facts == write.low
            ? dice.of("%s %% 4", "%s / 2", "3 - %s / 2").formatted(name)
            : name + " / 2 + 1";
    if (dice.oneIn(3, VARIABLES)) {
      String copy = "v" + locals++;
      lines.add("let " + copy + " = " + dice.of(bounded, write.some(facts, bounded)));
      write.names.add(copy);
      facts.add(copy);
    } else if (!write.variables.isEmpty() && !dice.oneIn(3)) {
      String variable = dice.of(write.variables);
      lines.add("set " + variable + " = " + dice.of(bounded, "2", write.some(facts, "1")));
      facts.add(variable);
    } else {
      lines.add("wait until " + guard);
      facts.add(name);
    }
    rely();
  }

  /** What follows a use matters too, in a loop. */
  private void rely() {
    lines.add(dice.maybe(2, write.disturbance()));
    lines.add(write.reliance());
    lines.add(dice.maybe(2, write.disturbance()));
  }

  private void assuming(String head, String name, List<String> facts, Runnable body) {
    lines.add(head + " {");
    facts.add(name);
    body.run();
    facts.remove(facts.size() - 1);
    lines.add("}");
  }

  private void within(String head, String local, List<String> facts, Runnable body) {
    write.names.add(local);
    assuming(head, local, facts, body);
    write.names.remove(local);
  }

  /** The body of a loop, in which time passes always, or only mostly. */
  private void pass(int depth) {
    String condition = write.condition();
    String between = dice.maybe(2, write.disturbance() + "\n");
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
            .add(() -> "wait " + write.some(write.positive, "2") + " * 1 ms")
            .add(
                () ->
                    "if %1$s { wait 2 ms }\n%2$sif not (%1$s) { wait 3 ms }"
                        .formatted(condition, between))
            .add(
                () ->
                    "until %1$s {\n%2$swait 2 ms\n}\nif %1$s { wait 3 ms }"
                        .formatted(condition, between))
            .add(() -> "wait until " + condition)
            .add(() -> "repeat " + write.some(write.positive, "1") + " { wait 1 ms }")
            .add(
                WATCH,
                () -> "during " + write.some(write.positive, "1") + " * 1 ms {\n" + between + "}")
            .add(
                VARIABLES,
                () -> "if x == 7 { wait 1 ms }\nset x = " + dice.of("x + 1", "(x + 1) % 8", "7"))
            .add(
                MOVING,
                () ->
                    dice.of(
                            "feed note",
                            "feed note gap 0",
                            "feed note gap " + write.some(write.positive, "1"),
                            "pan note hold " + write.some(write.positive, "0") + " * 1 ms")
                        + " every 2 ms")
            .add(
                ROLL,
                () ->
                    "show "
                        + dice.of(write.names)
                        + " with roll up every 2 ms"
                        + dice.maybe(2, "\nwait 1 ms"))
            .pick());
  }
}
