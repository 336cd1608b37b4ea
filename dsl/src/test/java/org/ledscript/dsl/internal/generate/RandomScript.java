package org.ledscript.dsl.internal.generate;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.ledscript.dsl.internal.generate.LanguagePart.LISTS;
import static org.ledscript.dsl.internal.generate.LanguagePart.LIST_INPUTS;
import static org.ledscript.dsl.internal.generate.LanguagePart.PARAMETERS;
import static org.ledscript.dsl.internal.generate.LanguagePart.RANDOM;
import static org.ledscript.dsl.internal.generate.LanguagePart.VARIABLES;
import static org.ledscript.dsl.internal.generate.LanguagePart.WATCH;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.generate.RandomBoard.Area;
import org.ledscript.dsl.internal.generate.RandomValues.Kind;

/** A random script that uses every kind of statement. What the compiler refuses is taken out. */
final class RandomScript {
  /** What a script is for. */
  enum Use {
    PLAYER,
    /** No input is read, and no random number is drawn without end. */
    FLAT,
    /** Nothing answers to the instant of a tick, as a signal and the chips' own blinking do. */
    LATE_TICKS
  }

  /** The text, and its compilation, which has no errors. */
  record Sample(String text, Compilation compilation) {}

  private final Dice dice;
  private final Use use;
  private final RandomValues values;
  private final RandomBoard board;
  private final boolean small;
  private final boolean ends;
  private final List<String> lines = new ArrayList<>();
  private final List<List<Kind>> routines = new ArrayList<>();
  private int animations;

  private RandomScript(long seed, Use use) {
    dice = new Dice(seed);
    this.use = use;
    // A small script leaves most of the C player out, which is a test of its own.
    small = dice.oneIn(3);
    for (LanguagePart part : LanguagePart.values()) {
      if (dice.oneIn(small ? 2 : 4)) {
        dice.leaveOut(part);
      }
    }
    ends = use == Use.FLAT && dice.oneIn(2, RANDOM);
    if (use == Use.FLAT && !ends) {
      dice.leaveOut(RANDOM);
    }
    values = new RandomValues(dice, use != Use.FLAT);
    board = new RandomBoard(dice, small ? 1 : dice.of(1, 1, 2, 3), use != Use.LATE_TICKS);
  }

  static Sample of(long seed, boolean readsInputs) {
    return of(seed, readsInputs ? Use.PLAYER : Use.FLAT);
  }

  static Sample of(long seed, Use use) {
    for (long attempt = seed * 100; attempt < seed * 100 + 100; attempt++) {
      Optional<Sample> sample = new RandomScript(attempt, use).attempt();
      if (sample.isPresent()) {
        return sample.get();
      }
    }
    throw new AssertionError("no valid script for seed " + seed);
  }

  private Optional<Sample> attempt() {
    lines.addAll((board.text() + values.declarations()).lines().toList());
    while (routines.size() < 2 && dice.oneIn(2, PARAMETERS)) {
      values.inBlock(this::routine);
    }
    for (int count = small ? 1 : dice.of(1, 1, 2, 3); animations < count; animations++) {
      Area area = dice.of(board.displays());
      lines.add("animation a" + animations + " on " + area.name() + " {");
      block(area, 0, true);
      lines.add("}");
    }
    for (int round = 0; round < 8; round++) {
      String text = String.join("\n", lines) + "\n";
      Compilation compilation = Shrinker.compile(text);
      if (!compilation.hasErrors()) {
        return Optional.of(new Sample(text, compilation));
      }
      for (Diagnostic found : compilation.diagnostics()) {
        assertNotEquals(DiagnosticId.SYNTAX, found.id(), () -> found + "\n" + text);
        String line = lines.get(found.span().line() - 1);
        if (found.id().severity() == DiagnosticId.Severity.ERROR && line.startsWith(" ")) {
          lines.set(found.span().line() - 1, harmless(line));
        }
      }
    }
    return Optional.empty();
  }

  private static String harmless(String line) {
    if (!line.endsWith("{")) {
      return " wait 9 ms";
    }
    return line.startsWith(" if ") ? " if true {" : line.startsWith(" }") ? line : " repeat 1 {";
  }

  /** An animation with parameters, for the first display or any that is like it. */
  private void routine() {
    List<Kind> kinds = new ArrayList<>();
    while (kinds.size() < 3 && !dice.oneIn(4)) {
      kinds.add(dice.of(Kind.SMALL, Kind.TIME, Kind.CONDITION, Kind.PIECE, Kind.PIECE));
    }
    lines.add("animation r" + routines.size() + brackets(kinds, values::declare) + " {");
    Area first = board.displays().get(0);
    block(new Area(first.name(), first.kind(), first.width(), first.height(), List.of()), 2, false);
    lines.add("}");
    routines.add(kinds);
  }

  private static String brackets(List<Kind> kinds, Function<Kind, String> text) {
    return kinds.isEmpty()
        ? ""
        : kinds.stream().map(text).collect(Collectors.joining(", ", "(", ")"));
  }

  private void block(Area area, int depth, boolean mayLeave) {
    values.inBlock(
        () -> {
          for (int i = dice.between(1, small ? 2 : depth == 0 ? 7 : 3); i > 0; i--) {
            statement(area, depth, mayLeave);
          }
        });
  }

  private void statement(Area area, int depth, boolean mayLeave) {
    if (dice.oneIn(3, VARIABLES)) {
      Kind kind = dice.of(Kind.SMALL, Kind.SMALL, Kind.TIME, Kind.CONDITION, Kind.PIECE);
      String value = values.of(kind, area);
      lines.add(
          dice.oneIn(3)
              ? " let " + values.declare(kind) + " = " + value
              : " " + values.assignment(area));
    }
    if (values.readsInputs() && dice.oneIn(10, VARIABLES)) {
      // A text that is read after a pause needs a copy of its own.
      String text = values.text();
      String copy = values.declare(Kind.PIECE);
      lines.addAll(
          List.of(" let " + copy + " = " + text, " wait " + values.time(), " show " + copy));
    }
    if (depth < (small ? 1 : 3) && dice.oneIn(3)) {
      values.inBlock(() -> compound(area, depth + 1, mayLeave));
      return;
    }
    if (!routines.isEmpty() && dice.oneIn(4)) {
      int routine = dice.between(0, routines.size() - 1);
      lines.add(
          " play r" + routine + brackets(routines.get(routine), kind -> values.of(kind, area)));
    } else {
      lines.add(
          " "
              + (dice.oneIn(4)
                  ? control(area, mayLeave)
                  : new RandomDrawing(dice, values, area).statement()));
    }
    if (dice.oneIn(2)) {
      lines.add(" wait " + values.time());
    }
  }

  private void compound(Area area, int depth, boolean mayLeave) {
    int kind = dice.between(0, 8);
    List<Area> sides = area.zones().isEmpty() && mayLeave ? board.displays() : area.zones();
    if (kind >= 7) {
      parallel(area, sides, depth);
    } else if (kind == 0) {
      lines.add(" for " + loop() + " {");
      block(area, depth, mayLeave);
    } else if (kind == 1) {
      lines.add(" if " + values.condition(area) + " {");
      block(area, depth, mayLeave);
      lines.add(" } else {");
      block(area, depth, mayLeave);
    } else {
      Area inner = kind == 2 && !sides.isEmpty() ? dice.of(sides) : area;
      String head = inner != area ? "on " + inner.name() : head(area);
      lines.add(" " + head + " {");
      block(inner, depth, mayLeave);
      lines.add(head.equals("watch") && !dice.oneIn(3) ? "" : " wait " + values.time());
    }
    lines.add(" }");
  }

  private void parallel(Area area, List<Area> sides, int depth) {
    lines.add(" parallel {");
    ticker(area);
    for (Area side : sides.isEmpty() ? List.of(area) : sides) {
      lines.add(sides.isEmpty() ? " repeat 1 {" : " on " + side.name() + " {");
      block(side, depth, false);
      lines.add(" }");
    }
    ticker(area);
    lines.add(dice.maybe(3, " wait " + values.time()));
  }

  /** Perhaps a branch that changes variables under the feet of the others. */
  private void ticker(Area area) {
    if (dice.oneIn(2, VARIABLES)) {
      lines.add(" " + (ends || dice.oneIn(2) ? "repeat 9" : "forever") + " {");
      lines.add(" " + values.assignment(area));
      lines.add(" wait " + values.time());
      lines.add(" }");
    }
  }

  private String head(Area area) {
    return new Choices(dice)
        .add(() -> "repeat " + values.small())
        .add(() -> "until " + values.condition(area))
        .add(() -> "until " + values.condition(area))
        .add(!ends, () -> "while " + values.condition(area))
        .add(!ends, () -> "forever")
        .add(WATCH, !ends, () -> "watch")
        .add(WATCH, () -> "during " + dice.of(values.time(), "700 ms", "0 ms"))
        .pick();
  }

  private String loop() {
    if (!dice.oneIn(2, LISTS)) {
      String range = " in " + values.small() + " .. " + values.small();
      return values.declare(Kind.SMALL) + range;
    }
    return new Choices(dice)
        .add(() -> values.declare(Kind.SMALL) + " in " + dice.of("steps", "[2, 0]"))
        .add(() -> values.declare(Kind.TIME) + " in beats")
        .add(() -> values.declare(Kind.CONDITION) + " in truths")
        .add(() -> values.declare(Kind.PIECE) + " in " + dice.of("words", "icons", "walk"))
        .add(() -> values.declare(Kind.EFFECT) + " in looks")
        .add(VARIABLES, () -> values.declare(Kind.SMALL) + " in cells")
        .add(LIST_INPUTS, () -> values.declare(Kind.PIECE) + " in " + dice.of("notes", "band"))
        .pick();
  }

  private String control(Area area, boolean mayLeave) {
    String level = values.readsInputs() && dice.oneIn(2) ? "level" : "" + dice.between(0, 15);
    return new Choices(dice)
        .add(() -> "brightness " + level)
        .add(() -> "fade to " + level + " every " + values.time())
        .add(() -> dice.of("sleep", "wake"))
        .add(() -> "lamptest " + values.time())
        .add(use != Use.LATE_TICKS, () -> "signal " + dice.of("done", "next"))
        .add(
            () ->
                values.readsInputs() || dice.has(VARIABLES)
                    ? "wait until " + values.condition(area)
                    : "wait 0 ms")
        .add(mayLeave && animations > 0, () -> "play a" + dice.between(0, animations - 1))
        .add(!board.writables().isEmpty(), () -> write(dice.of(board.writables()), level))
        .pick();
  }

  private String write(RandomBoard.Writable chain, String level) {
    int any = dice.between(0, 255);
    String what =
        switch (chain.family()) {
          case "MAX7219" ->
              dice.of(
                  "0x0A = " + level,
                  "0x09 = " + any,
                  "0x03 = " + any,
                  "0x0B = 5",
                  "0x0C = " + any % 2,
                  "0x0F = " + any % 2,
                  "0 = 0");
          case "MAX695x" ->
              dice.of(
                  "0x02 = " + level,
                  "0x01 = " + any,
                  "0x21 = " + any,
                  "0x42 = " + any,
                  "0x63 = " + any,
                  "0x04 = " + (any & 0x3D),
                  "0x07 = " + any % 2);
          default -> dice.of("0 = " + (any & 0x67), "1 = " + (any & 3));
        };
    return "write "
        + chain.name()
        + dice.maybe(2, "[" + dice.between(0, chain.parts() - 1) + "]")
        + " "
        + what;
  }
}
