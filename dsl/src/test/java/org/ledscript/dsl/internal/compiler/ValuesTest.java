package org.ledscript.dsl.internal.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.internal.analysis.datasheet.Checked;
import org.ledscript.runtime.internal.model.program.Binding;
import org.ledscript.runtime.internal.model.program.Program;

/** Lists, variables, functions and parameters, played on four digits. */
class ValuesTest {
  private static final String BOARD =
      """
      chain bus { chips MAX7219 }
      display d: digits on bus { count 4 }
      input n: -99 .. 99
      input v: -50.00 .. 50.00
      input t: text 4 approximate
      input u[2]: text 4 = ["A", "C"]
      const words = ["A", "CE", "FEE"]
      var x: 0 .. 9 = 5
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          min(n, 3, 7)                   | n=5      | ___3
          max(n, 2.5)                    | n=2      | __2.5
          abs(n)                         | n=-42    | __42
          round(v)                       | v=21.50  | __22
          round(v)                       | v=-0.50  | __-1
          round(v)                       | v=-0.49  | ___0
          round(v, 1)                    | v=21.56  | _21.6
          round(n, 1)                    | n=3      | __3.0
          bit(n, 2) ? 1 : 0              | n=4      | ___1
          bit(n, 31) ? 1 : 0             | n=-1     | ___1
          bit(n, 1) ? 1 : 0              | n=-3     | ___0
          n > 0 ? 90 / n : 0.5           | n=0      | __0.5
          n > 0 ? 90 / n : 0.5           | n=9      | _10.0
          n < 0 ? "E" : zeros(n, 3)      | n=7      | _007
          words[abs(n) % 3]              | n=-5     | _FEE
          length(words[abs(n) % 3])      | n=1      | ___2
          length(words), length(t)       | t=abc    | __33
          t == "'e-" ? 1 : 0             | t=’é–    | ___1
          t == u[1] ? 1 : 0              | t=C      | ___1
          words[abs(n) % 3] != "CE" ? 1 : 0 | n=1   | ___0
          words[abs(n) % 3] == t ? 1 : 0 | t=A      | ___1
          random(n, n)                   | n=17     | __17
          """)
  void anExpressionShows(String content, String setting, String shown) {
    assertEquals("0:" + shown + " end:0", digits("show " + content, setting));
  }

  @Test
  void setClampsAndAListIsGoneThroughInOrder() {
    assertEquals(
        "0:___8 1:___9 2:___0 end:3",
        digits("for step in [3, 3, -20] { set x = x + step show x wait 1 ms }"));
  }

  @Test
  void aLetIsReadOnce() {
    assertEquals(
        "0:____ 10:__35 end:10",
        digits("let a = n let b = x set x = 0 wait 10 ms show a, b", "n=3", "n=4@5ms"));
  }

  @Test
  void aTextArgumentIsReadOnce() {
    String script =
        "animation late(text) { wait 10 ms show text } animation main on d { play late(u[1]) }";
    assertEquals("0:____ 10:___C end:10", Scripted.play(BOARD + script, "u[1]=E@5ms").digits());
  }

  @Test
  void aChoiceIsMadeOnceAndItsOtherSideIsNotComputed() {
    assertEquals(
        "0:____ 10:___E end:10",
        digits("let c = n > 0 ? pad(9 / n, 2) : \"E\" wait 10 ms show c", "n=3@5ms"));
    assertEquals("0:___0 end:0", digits("show n > 0 ? random(0, 9 / n) : 0"));
    assertEquals("0:___0 end:0", digits("show random(0, 0), n > 99 ? random(6, 1) : \"\""));
    assertEquals(
        "0:____ 1:___A 2:___C 3:___E end:3",
        digits("for i in 0 .. 2 { let c = i < 2 ? u[i] : \"E\" wait 1 ms show c }"));
  }

  @Test
  void aLoopGoesThroughTheFramesOfTheImageThatWasPickedAtItsStart() {
    String script =
        """
        image a { frame { |#.| } frame { |.#| } }
        image b { |##| }
        const both = [a, a, b]
        input n: 0 .. 9
        animation main on m { if n < 2 { for f in both[n] { show f wait 2 ms } } }
        """;
    assertEquals("0:#. 2:.# end:4", Scripted.play(Scripted.MATRIX + script, "n=9@1ms").dots(2, 1));
  }

  @Test
  void aTextIsCopiedOnlyIfItIsReadAfterAPause() {
    assertEquals(0, copies("for w in u { if w == \"A\" { show w wait 1 s } else { scroll w } }"));
    assertEquals(1, copies("for w in u { show w wait 1 s scroll w }"));
    assertEquals(1, copies("let w = t repeat 2 { scroll w }"));
    assertEquals(1, copies("let w = t wait until w == t"));
  }

  @Test
  void aParameterHasTheTypeOfEachArgument() {
    String script =
        """
        animation page(value, time) { show value wait time }
        animation main on d { play page(1.5, 2 ms) play page(words[1], 3 ms) play page(hex(x + 5, 2), 1 ms) }
        """;
    assertEquals("0:__1.5 2:__CE 5:__0A end:6", Scripted.play(BOARD + script).digits());
  }

  @Test
  void aWatchFollowsAVariableInTheSameInstant() {
    assertEquals(
        "0:___5 10:___6 20:___7 end:25",
        digits(
            "during 25 ms { parallel { watch { show x } forever { wait 10 ms set x = x + 1 } } }"));
  }

  @Test
  void aWhileDrawsForEachTestAndReachesBothEnds() {
    String film = digits("while random(0, 99) > 0 { show random(1, 3) wait 1 ms }");
    Set<String> shown =
        List.of(film.split(" ")).stream()
            .filter(frame -> frame.contains("_"))
            .map(frame -> frame.substring(frame.indexOf('_')))
            .collect(Collectors.toSet());
    assertEquals(Set.of("___1", "___2", "___3"), shown);
    assertTrue(film.contains("end:"), film);
  }

  @Test
  void anInputGoesStale() {
    String script =
        """
        input s: 0 .. 9 expires 20 ms
        animation main on d { during 50 ms { watch { show stale(s) ? "-" : s } } }
        """;
    assertEquals("0:___- 5:___7 25:___- end:50", Scripted.play(BOARD + script, "s=7@5ms").digits());
  }

  @Test
  void aSideThatIsNotReadDoesNotDecideAComparisonOfConditions() {
    assertEquals("0:___1 end:0", digits("if ((n > 5 and n < 8) == (v > 0)) and n == 0 { show 1 }"));
  }

  @Test
  void tooMuchCurrentIsReportedAtThePlay() {
    Checked checked =
        Checked.of(
            """
            chain bus { chips MAX7219 supply 5 V rset 28 kOhm budget 100 mA }
            display m: matrix on bus { brightness 0 }
            animation glow(level) { brightness level clear inverted }
            animation main on m { play glow(1) wait 1 s play glow(15) }
            """);
    assertEquals("play glow(15)", checked.at(checked.only("over-budget").span()));
  }

  private static int copies(String body) {
    Program program = Scripted.program(BOARD + "animation main on d { " + body + " }");
    return program.find(program.animations().get(0).body(), Binding.Copy.class).size();
  }

  private static String digits(String body, String... settings) {
    return Scripted.play(BOARD + "animation main on d { " + body + " }", settings).digits();
  }
}
