package org.ledscript.dsl.internal.analysis.datasheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.internal.analysis.worstcase.Peaks;
import org.ledscript.dsl.internal.analysis.worstcase.WorstCase;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.runtime.internal.model.program.Program;

/**
 * Unless a test says otherwise: one MAX7219 at 40 mA, where each lit LED draws 5 mA times the duty
 * of (2 × brightness + 1) / 32, on top of the chip's own 8 mA.
 */
class HeatAndBudgetTest {
  private static final String HOT =
      """
      chain bus { chips MAX7219 supply 5.25 V current 40 mA led_drop 1.8 V ambient %s °C }
      display sign: matrix on bus
      animation main on sign {
        %s
      }
      """;

  /** 5.25 V × 8 mA + 3.45 V × 310 mA is 1.1115 W, and 150 − 85 × 1.1115 is 55.52 °C. */
  @Test
  void heatAtItsEdgeAndJustPast() {
    assertEquals("", Checked.of(HOT.formatted("55.5", "brightness 15 invert")).ids());
    Checked broken = Checked.of(HOT.formatted("55.6", "brightness 15 invert"));
    assertEquals("invert", broken.at(broken.only("too-hot").span()));
  }

  /** At 70 °C the limit is 0.941 W: a duty of 0.814, so 25/32, or 33.6 mA. */
  @Test
  void tooHotSaysWhatWouldPass() {
    Checked broken = Checked.of(HOT.formatted(70, "invert wait 1 s brightness 15 wait 1 s clear"));
    Diagnostic found = broken.only("too-hot");
    assertEquals("brightness 15", broken.at(found.span()));
    assertEquals(
        "bus[0] can dissipate 1.11 W with 64 LEDs lit at brightness 15, but the limit of the MAX7219 at 70 °C is 0.941 W",
        found.message());
    assertTrue(
        found
            .remedy()
            .startsWith(
                "it would pass with brightness 12 or less, or with a current of 33.6 mA or less"),
        found.remedy());
    assertEquals(
        List.of("12", "33.6 mA"), found.fixes().stream().map(Diagnostic.Fix::replacement).toList());
    found.fixes().forEach(fix -> assertEquals("", broken.fixed(fix).ids()));
    Checked.of(HOT.formatted(70, "invert brightness 13")).only("too-hot");
  }

  @Test
  void anRsetAndADeclaredBrightnessCanBeFixedToo() {
    Checked broken =
        Checked.of(
            "chain bus { chips 2 * MAX7219 supply 5 V rset 12 kOhm ambient 80 °C } display sign: matrix on bus { brightness 15 } animation main on sign { invert }");
    Diagnostic found = broken.only("too-hot");
    assertEquals(
        List.of("15", "12 kOhm"),
        found.fixes().stream().map(fix -> broken.at(fix.span())).toList());
    found.fixes().forEach(fix -> assertEquals("", broken.fixed(fix).ids()));
  }

  @Test
  void aLampTestIgnoresTheBrightness() {
    Checked broken = Checked.of(HOT.formatted(70, "brightness 0 sleep lamptest 1 s"));
    Diagnostic found = broken.only("too-hot");
    assertEquals("lamptest 1 s", broken.at(found.span()));
    assertTrue(found.remedy().startsWith("brightness does not dim a lamp test"), found.remedy());
    assertEquals(
        "", Checked.of(broken.text().replace("current", "drivers external current")).ids());
  }

  /** 140 dots at the top setting just reach the HCMS-39xx's 0.766 W at 3.3 V. */
  @ParameterizedTest
  @CsvSource({"3.3, 25, ''", "3.31, 25, too-hot", "3.3, 73, ''", "3.3, 74, too-hot"})
  void anHcmsHasAPowerLimitToo(String volts, int ambient, String ids) {
    String script =
        "chain bus { chips HCMS-3916 supply %s V current 12.8 mA ambient %d °C } display line: characters on bus { brightness 15 } animation main on line { invert }";
    assertEquals(ids, Checked.of(script.formatted(volts, ambient)).ids());
  }

  /** Each module takes 318 mA at most. */
  @ParameterizedTest
  @CsvSource({"4, 1272, ''", "4, 1271.9, over-budget", "9, 3000, ''", "10, 3000, over-budget"})
  void howManyModulesOneSupplyFeeds(int modules, String budget, String ids) {
    String script =
        "chain bus { chips %d * MAX7219 current 40 mA budget %s mA } display sign: matrix on bus animation main on sign { lamptest 1 s }";
    assertEquals(ids, Checked.of(script.formatted(modules, budget)).ids());
  }

  @Test
  void theChipsOwnCurrentCanBreakTheBudget() {
    Checked broken = Checked.of("chain bus { chips 4 * MAX7219 current 40 mA budget 31 mA }");
    Diagnostic found = broken.only("over-budget");
    assertEquals("31 mA", broken.at(found.span()));
    assertEquals("it would pass with a supply of 32 mA", found.remedy());
  }

  /** The last column is the worst frame's LEDs times 2 × brightness + 1, worked out by hand. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          show 88888888 clear wait 1 s show 1                                             ; 2 * 17
          brightness 1 show 88888888 wait 1 s show 1 brightness 15                        ; 56 * 3
          brightness 15 sleep show 88888888 wait 1 s show 11 wake                         ; 4 * 31
          brightness 15 show 88 fade to 0 every 1 ms                                      ; 14 * 29
          show 88888888 brightness 0 wait 1 s forever { wait 1 s if false { brightness 15 } } ; 56 * 1
          for i in 0 .. 999 { show i wait 1 ms }                                          ; 21 * 17
          for i in 0 .. 77777777 { show i wait 1 min }                                    ; 55 * 17
          repeat 2000000000 { repeat 2000 { invert } wait 1 s } show 1                    ; 2 * 17
          repeat 99999 { invert }                                                         ; 64 * 17
          for i in 0 .. 2 { draw "1" at i, 0 }                                            ; 6 * 17
          show wide                                                                       ; 22 * 17
          show word                                                                       ; 42 * 17
          if night { brightness 0 show 88888888 } else { brightness 15 show 1 }           ; 2 * 31
          if night { brightness 0 } if night { show 88888888 } else { show 1 }            ; 56 * 1
          brightness 15 - dial bar dial in 0 .. 16                                        ; 32 * 15
          until night { show 88888888 wait 1 s clear wait 1 s } brightness 15             ; 56 * 31
          parallel { on a { show 8888 wait 1 s clear } on b { wait 1 s show 8888 } }      ; 28 * 17
          parallel { on a { show 8888 wait 2 s clear } on b { wait 1 s show 8888 } }      ; 56 * 17
          write bus decode = 0xFF                                                         ; 48 * 17
          write bus digit0 = 0xFF write bus scan_limit = 3 write bus intensity = 15       ; 16 * 31
          """)
  void theWorstFrameIsFound(String statements, String product) {
    Program program =
        Checked.of(
                """
                chain bus { chips MAX7219 current 40 mA }
                display meter: digits on bus
                zone a: meter at 0 size 4
                zone b: meter at 4 size 4
                input wide: 0 .. 1111
                input word: text 6
                input night: flag
                input dial: 0 .. 15
                animation main on meter { %s }
                """
                    .formatted(statements))
            .program();
    int slots =
        Stream.of(product.split(" \\* ")).mapToInt(Integer::parseInt).reduce(1, (a, b) -> a * b);
    assertEquals(
        8 + 5.0 * slots / 32, new WorstCase(program).peaks().ofChain(0).meanMilliamps(), 1e-9);
  }

  /** Only the chip at level 2 has LEDs lit, and the first step is taken at once. */
  @ParameterizedTest
  @CsvSource({"0, 1", "12, 12"})
  void eachChipFadesFromItsOwnLevel(int goal, int highest) {
    Program program =
        Checked.of(
                "chain bus { chips 2 * MAX7219 current 40 mA } display d: matrix on bus { brightness 12 } zone dim: d at 0 size 8"
                    + " animation main on d { on dim { brightness 2 invert } fade to "
                    + goal
                    + " }")
            .program();
    assertEquals(
        16 + 5.0 * 64 * (2 * highest + 1) / 32,
        new WorstCase(program).peaks().ofChain(0).meanMilliamps(),
        1e-9);
  }

  /** The picture has 8 + 1 + 4 dots, and a wipe can add a cursor of 8 to it. */
  @ParameterizedTest
  @CsvSource({
    "scroll mark, 13",
    "show mark with wipe right, 13",
    "show mark clear with wipe left cursor, 21"
  })
  void theLongestChainIsBoundedAsAWhole(String statements, int lit) {
    Program program =
        Checked.of(
                "chain bus { chips 1024 * MAX7219 current 40 mA } display d: matrix on bus"
                    + " image mark { |###| |#.#| |#.#| |#.#| |#..| |#..| |#..| |#..| } animation main on d { "
                    + statements
                    + " }")
            .program();
    assertEquals(
        1024 * 8 + 5.0 * lit * 17 / 32,
        new WorstCase(program).peaks().ofChain(0).meanMilliamps(),
        1e-6);
  }

  @Test
  void animationsThatMultiplyEachOtherStillGetABound() {
    StringBuilder script =
        new StringBuilder("chain bus { chips MAX7219 current 40 mA } display d: digits on bus");
    script.append(" animation a0 on d { for i in 0 .. 1000 { show i % 10 wait 1 s } }");
    for (int i = 1; i < 8; i++) {
      script.append(
          " animation a%d on d { %s}".formatted(i, "play a%d ".formatted(i - 1).repeat(30)));
    }
    Peaks peaks = new WorstCase(Checked.of(script.toString()).program()).peaks();
    assertEquals(8 + 5.0 * 7 * 17 / 32, peaks.ofChain(0).meanMilliamps(), 1e-9);
  }
}
