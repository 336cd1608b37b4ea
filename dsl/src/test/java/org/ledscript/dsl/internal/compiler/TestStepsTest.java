package org.ledscript.dsl.internal.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.internal.tools.testing.TestRunner;

/** The steps of a script's own tests that set lists and expect conditions. */
class TestStepsTest {
  private static final String SCRIPT =
      Scripted.DIGITS
          + """
          input band[3]: 0 .. 99 = [7, 8, 9]
          input notes[2]: text 2
          input t: 0.0 .. 9.9 expires 1 s
          var x: 0 .. 9 = 1
          var seen[2]: flag
          animation main on d {
            forever { show band[0], band[1], band[2], notes[1] set x = x + 1 set seen[1] = true wait 10 ms }
          }
          """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      set band[1] = 40 start main expect d "7409"       |
      set band = [1, 2, 3] start main expect d "123"    |
      set band = [1, 2] start main expect d "129"       |
      set notes = ["A", "B"] start main expect d "789B" |
      set notes[1] = "C" start main expect d "789C"     |
      expect x == 1 start main at 10 ms expect x == 3 and seen[1] |
      expect stale(t) set t = 1 start main expect not stale(t) at 1 s expect stale(t) |
      start main at 25 ms expect x == 6                 | at 25 ms, 'x == 6' does not hold: x is 4
      start main expect seen[0] or x > band[2]          | at 0 ms, 'seen[0] or x > band[2]' does not hold: seen[0] is false, x is 2, band[2] is 9
      start main expect x < 2 and seen[x]               | at 0 ms, 'x < 2 and seen[x]' does not hold: x is 2, seen is [false, true]
      set t = 2.5 start main expect t == 2 or stale(t)  | at 0 ms, 't == 2 or stale(t)' does not hold: t is 2.5, t is not stale
      """)
  void stepsPassOrFailWithTheValuesFound(String steps, String failure) throws IOException {
    Compilation compilation = Scripted.compile(SCRIPT + "test \"t\" { " + steps + " }");
    assertFalse(compilation.hasErrors(), compilation.diagnostics()::toString);
    assertEquals(
        failure == null ? "" : failure + "\n",
        TestRunner.run(compilation.program(), compilation.tests().get(0)).report());
  }
}
