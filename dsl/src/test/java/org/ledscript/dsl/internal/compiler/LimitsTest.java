package org.ledscript.dsl.internal.compiler;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.player.Engine;

/** Each limit at its edge and just past it. */
class LimitsTest {
  private static final String BOARD = Scripted.DIGITS + "input n: 0 .. 999\n";

  @Test
  void blocksNest() {
    holdsAt(63, depth -> main("repeat 1 { ".repeat(depth) + "show n" + " }".repeat(depth)));
  }

  @Test
  void bracketsNest() {
    holdsAt(63, depth -> main("show " + "(".repeat(depth) + "n" + ")".repeat(depth)));
  }

  @Test
  void animationsNest() {
    holdsAt(63, depth -> chain(depth, "show n", "play %s"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      show n | ` + n` |
      show   | ` -`   | ` n`
      """)
  void operators(String start, String each, String end) {
    holdsAt(1000, count -> main(start + each.repeat(count) + Objects.toString(end, "")));
  }

  @Test
  void operatorsInAConditionOfALoop() {
    holdsAt(
        499,
        count -> main("while not n == 0" + " and n != 7".repeat(count) + " { wait n * 1 ms }"));
  }

  @Test
  void elseIfs() {
    holdsAt(
        256,
        count ->
            main(
                IntStream.rangeClosed(0, count)
                    .mapToObj(i -> "if n == " + i + " { show " + i + " }")
                    .collect(Collectors.joining(" else "))));
  }

  @Test
  void scriptSize() {
    holdsAt(8 << 20, size -> BOARD + " ".repeat(size - BOARD.length()));
  }

  @Test
  void charactersInOneContent() {
    String text = "const t = \"" + "1".repeat(1000) + "\"\n";
    holdsAt(
        0,
        extra ->
            text
                + main(
                    "if n == 1 { scroll "
                        + "t, ".repeat(1000)
                        + "\""
                        + "1".repeat(extra)
                        + "\" }"));
  }

  @Test
  void statementsAtOneInstant() {
    holdsAt(1_000_000, count -> main("for i in 1 .. " + count + " { signal s }"));
    holdsAt(1000, count -> main("repeat 1000 { repeat " + count + " { signal s } }"));
    holdsAt(18, depth -> chain(depth, "signal s", "play %1$s play %1$s"));
  }

  @Test
  void branchesAtOnce() {
    holdsAt(1024, count -> main("parallel { " + "wait 1 s ".repeat(count) + "}"));
    holdsAt(10, depth -> chain(depth, "wait 1 s", "parallel { play %1$s play %1$s }"));
    holdsAt(
        512,
        count ->
            main(
                "parallel { " + "until n == 1 { until n == 2 { wait 1 s } } ".repeat(count) + "}"));
  }

  @Test
  void itemsOfAList() {
    holdsAt(
        4096,
        count ->
            "const t = ["
                + "1, 2, ".repeat(count / 2)
                + "3, ".repeat(count % 2)
                + "]"
                + main("show t[n]"));
  }

  @Test
  void localsAtOnce() {
    holdsAt(
        256,
        count ->
            main(
                IntStream.range(0, count)
                    .mapToObj(i -> "let a" + i + " = n show a" + i)
                    .collect(Collectors.joining(" "))));
  }

  @Test
  void statementsCopiedForPlays() {
    String copied = "animation p(x) { show x " + "sleep ".repeat(255) + "}\n";
    holdsAt(256, count -> copied + main("play p(n) ".repeat(count)));
  }

  @Test
  void runningTimeHasNoLimit() {
    assertEquals(
        List.of(),
        ids(main("repeat 2000000000 { for i in 0 .. 9999999 { show i + n wait 10 min } }")));
    assertEquals(List.of(), ids(main("show n repeat 2000000000 { fade to 15 fade to 0 }")));
    String fanOut = chain(60, "fade to 15 fade to 0 blink n for 1 s", "play %1$s play %1$s");
    assertEquals(
        List.of(),
        ids(fanOut + "animation top on d { forever { parallel { play a60 wait 1 s } } }"));
  }

  private static String main(String body) {
    return BOARD + "animation main on d { " + body + " }\n";
  }

  /** Animations that each play the one before. */
  private static String chain(int depth, String innermost, String step) {
    StringBuilder script = new StringBuilder(BOARD + "animation a0 on d { " + innermost + " }\n");
    for (int i = 1; i <= depth; i++) {
      script.append("animation a" + i + " on d { " + step.formatted("a" + (i - 1)) + " }\n");
    }
    return script.toString();
  }

  private static void holdsAt(int limit, IntFunction<String> script) {
    Program program = Scripted.program(script.apply(limit));
    if (!program.animations().isEmpty()) {
      Engine engine = new Engine(program, (chain, control, bytes) -> {});
      engine.start(program.animations().size() - 1, 0);
      assertDoesNotThrow(() -> engine.tick(0));
    }
    assertEquals(List.of(DiagnosticId.LIMIT_EXCEEDED), ids(script.apply(limit + 1)));
  }

  private static List<DiagnosticId> ids(String script) {
    return Scripted.compile(script).diagnostics().stream().map(Diagnostic::id).toList();
  }
}
