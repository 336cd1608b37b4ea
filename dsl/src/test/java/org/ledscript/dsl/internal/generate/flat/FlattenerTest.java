package org.ledscript.dsl.internal.generate.flat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.generate.common.GenerationException;
import org.ledscript.dsl.internal.generate.common.MappedProgram;

class FlattenerTest {
  /** A first update on one chip: test, decode, scan limit, intensity, eight digits and wake. */
  private static final int FIRST_UPDATE = 13;

  private static FlatAnimation flatten(String chain, String statements) throws GenerationException {
    Path file = Path.of("flat.led");
    Compilation compilation =
        Compiler.compile(
            file,
            "chain bus { chips MAX7219 "
                + chain
                + " } display meter: digits on bus animation main on meter { "
                + statements
                + " }");
    return Flattener.flatten(new MappedProgram(file, compilation.program(), compilation.sources()))
        .get(0);
  }

  private static List<String> rows(FlatAnimation table, int from) {
    return table.steps().stream()
        .skip(from)
        .map(
            step ->
                (step.waitMs() + " " + step.action() + " " + HexFormat.of().formatHex(step.bytes()))
                    .strip())
        .toList();
  }

  @Test
  void anEndlessAnimationBecomesItsShortestLoop() throws GenerationException {
    FlatAnimation table = flatten("", "forever { show 1 wait 10 ms wait 5 ms show 7 wait 20 ms }");
    // 7 lights segments a, b and c, and 1 only b and c.
    assertEquals(List.of("15 WRITE 0170", "20 WRITE 0130", "0 REPEAT"), rows(table, FIRST_UPDATE));
    assertEquals(FIRST_UPDATE, table.loop());
  }

  @Test
  void refreshesGoOnAfterTheEnd() throws GenerationException {
    FlatAnimation table = flatten("refresh 2 s", "show 1 wait 300 ms signal done");
    List<String> rows = rows(table, FIRST_UPDATE);
    assertEquals(List.of("300 SIGNAL", "0 END", "1700 WRITE 0f00"), rows.subList(0, 3));
    assertEquals("2000 WRITE 0f00", rows(table, table.loop()).get(0));
    assertEquals(FIRST_UPDATE + 1, rows(table, table.loop()).size());
  }

  @Test
  void waitsTooLongForOneStepAreSplit() throws GenerationException {
    assertEquals(
        List.of("2100000000 WAIT", "2100000000 END", "0 STOP"),
        rows(flatten("", "repeat 2 { wait 35000 min }"), FIRST_UPDATE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    '' | repeat 100000 { scroll 1234 } | 1,000,000 pulses
    '' | repeat 2000 { for i in 1 .. 2000 { scroll i } } | 1,000,000 pulses
    '' | repeat 30000000 { wait 1 ms } | 2,000,000 instants
    refresh 999983 ms | forever { scroll 1234 every 7 ms } | 1,000,000 pulses
    """)
  void aTableFarPastItsLimitIsRefused(String chain, String statements, String limit) {
    assertEquals(
        "the flat table passes its limit of " + limit + " before 'main' ends or repeats",
        assertThrows(GenerationException.class, () -> flatten(chain, statements))
            .diagnostic()
            .message());
  }

  @Test
  void aLongLoopThatSoonFallsQuietIsNotRefused() throws GenerationException {
    FlatAnimation table = flatten("", "for i in 1 .. 600000 { if i <= 3000 { invert wait 1 ms } }");
    assertEquals(FIRST_UPDATE + 8 * 2999, table.steps().stream().filter(Step::isWrite).count());
  }

  @Tag("slow")
  @Test
  void aMillionPulsesAreTheLimit() throws GenerationException {
    String script =
        "repeat %d { write bus intensity = 1 write bus intensity = 2 write bus intensity = 3 wait 1 ms }";
    int passes = (1_000_000 - FIRST_UPDATE) / 3;
    assertEquals(
        1_000_000,
        flatten("", script.formatted(passes)).steps().stream().filter(Step::isWrite).count());
    GenerationException refusal =
        assertThrows(
            GenerationException.class,
            () -> flatten("", script.formatted(passes) + " write bus intensity = 4"));
    assertEquals(DiagnosticId.LIMIT_EXCEEDED, refusal.diagnostic().id());
  }
}
