package org.ledscript.dsl.internal.analysis.datasheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;

/** Each limit of the data sheets, at its edge and just past it. */
class LimitsTest {
  @ParameterizedTest(name = "{0}: {1} {3}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MAX7219                        | clock      | 10 MHz    | 10.001 MHz | clock-too-fast
          MAX7221, MAX6951               | clock      | 10 MHz    | 12 MHz     | clock-too-fast
          MAX6951                        | clock      | 26 MHz    | 26.001 MHz | clock-too-fast
          MAX6951 supply 3.0 V           | clock      | 26 MHz    | 26.001 MHz | clock-too-fast
          MAX6950 supply 2.99 V          | clock      | 20 MHz    | 20.001 MHz | clock-too-fast
          HCMS-3916 supply 4.5 V         | clock      | 5 MHz     | 5.001 MHz  | clock-too-fast
          HCMS-3916 supply 4.49 V        | clock      | 4 MHz     | 4.001 MHz  | clock-too-fast
          MAX7219                        | supply     | 4 V       | 3.99 V     | supply-out-of-range
          MAX7219                        | supply     | 5.5 V     | 5.51 V     | supply-out-of-range
          MAX6951                        | supply     | 2.7 V     | 2.69 V     | supply-out-of-range
          MAX6951                        | supply     | 5.5 V     | 5.51 V     | supply-out-of-range
          HCMS-3906                      | supply     | 3.1 V     | 3.09 V     | supply-out-of-range
          HCMS-3906                      | supply     | 5.5 V     | 5.51 V     | supply-out-of-range
          HCMS-3906 supply 3.3 V         | led_supply | 3.1 V     | 3.09 V     | supply-out-of-range
          HCMS-3906                      | led_supply | 5.5 V     | 5.51 V     | supply-out-of-range
          HCMS-2913 led_supply 5 V       | supply     | 3 V       | 2.99 V     | supply-out-of-range
          HCMS-2913 supply 3.3 V         | led_supply | 4 V       | 3.99 V     | supply-out-of-range
          HCMS-2913                      | supply     | 4 V       | 3.99 V     | supply-out-of-range
          MAX7219                        | logic      | 3.5 V     | 3.49 V     | logic-level-low
          MAX6951                        | logic      | 2.4 V     | 2.39 V     | logic-level-low
          HCMS-3916                      | logic      | 2.4 V     | 2.39 V     | logic-level-low
          MAX7219CWG                     | ambient    | 70 °C     | 70.1 °C    | ambient-out-of-range
          MAX7219ENG, MAX6951CEE         | ambient    | 0 °C      | -0.1 °C    | ambient-out-of-range
          MAX7219                        | ambient    | 85 °C     | 85.1 °C    | ambient-out-of-range
          MAX7221EWG                     | ambient    | -40 °C    | -40.1 °C   | ambient-out-of-range
          HCMS-3916                      | ambient    | 85 °C     | 85.1 °C    | ambient-out-of-range
          MAX6951                        | rset       | 56 kOhm   | 55.9 kOhm  | rset-too-low
          MAX7219                        | rset       | 11.8 kOhm | 11.7 kOhm  | current-above-recommended
          MAX7219 led_drop 3.5 V         | rset       | 9.69 kOhm | 9.53 kOhm  | current-above-recommended
          MAX7219                        | current    | 40 mA     | 40.1 mA    | current-too-high
          MAX7219 drivers external       | current    | 45 mA     | 45.1 mA    | current-too-high
          MAX6951                        | current    | 40 mA     | 40.1 mA    | current-too-high
          MAX6951                        | oscillator | 1 MHz     | 999 kHz    | oscillator-out-of-range
          MAX6951                        | oscillator | 8 MHz     | 8.001 MHz  | oscillator-out-of-range
          MAX6951 rset 56 kOhm           | cset       | 117 pF    | 117.1 pF   | oscillator-out-of-range
          MAX6951 rset 56 kOhm           | cset       | 12 pF     | 11.9 pF    | oscillator-out-of-range
          HCMS-3916                      | oscillator | 51.2 kHz  | 51.1 kHz   | oscillator-out-of-range
          HCMS-3916                      | oscillator | 8 MHz     | 8.001 MHz  | oscillator-out-of-range
          MAX6951 supply 3.0 V           | led_drop   | 2.4 V     | 2.41 V     | led-headroom
          MAX7219 supply 5 V             | led_drop   | 4 V       | 4.01 V     | led-headroom
          MAX7221                        | led_drop   | 4.5 V     | 4.51 V     | led-headroom
          MAX7219 drivers external led_supply 12 V | led_drop | 11.9 V | 12 V  | led-drop-too-high
          MAX7219                        | logic      | 6 V       | 6.01 V     | logic-out-of-range
          MAX7221 supply 4 V             | logic      | 6 V       | 12 V       | logic-out-of-range
          MAX6951 supply 3.3 V           | logic      | 3.6 V     | 3.61 V     | logic-out-of-range
          MAX6950                        | logic      | 5.8 V     | 5.81 V     | logic-out-of-range
          MAX7219, MAX6951 supply 4.5 V  | logic      | 4.8 V     | 5 V        | logic-out-of-range
          HCMS-3916 supply 3.3 V         | logic      | 3.6 V     | 3.61 V     | logic-out-of-range
          HCMS-2912 supply 3.3 V led_supply 5 V | logic | 3.6 V   | 5 V        | logic-out-of-range
          4 * MAX7219 clock 52 kHz       | refresh    | 16 ms     | 15 ms      | bus-too-slow
          """)
  void aChainProperty(String chips, String property, String edge, String past, String id) {
    String script = "chain bus { chips " + chips + " " + property + " %s }";
    assertEquals("", Checked.of(script.formatted(edge)).ids());
    Checked broken = Checked.of(script.formatted(past));
    Diagnostic found = broken.only(id);
    assertEquals(past, broken.at(found.span()));
    boolean editCannotHelp = id.startsWith("logic-") || id.startsWith("led-");
    assertEquals(
        editCannotHelp ? List.of() : List.of(edge),
        found.fixes().stream().map(Diagnostic.Fix::replacement).toList());
  }

  @ParameterizedTest(name = "{0}: {1} {3}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MAX7219            | logic    | 0.81 V | 0.8 V | logic-level-low | logic-out-of-range
          HCMS-3916          | logic    | 0.41 V | 0.4 V | logic-level-low | logic-out-of-range
          MAX6951            | logic    | 0.41 V | 0.4 V | logic-level-low | logic-out-of-range
          MAX7219 supply 5 V | led_drop | 4.99 V | 5 V   | led-headroom    | led-drop-too-high
          MAX6951            | led_drop | 5.49 V | 5.5 V | led-headroom    | led-drop-too-high
          """)
  void whatIsDoubtfulIsAWarningAndWhatCannotWorkAnError(
      String chips, String property, String edge, String past, String warning, String error) {
    String script = "chain bus { chips " + chips + " " + property + " %s }";
    Checked.of(script.formatted(edge)).only(warning);
    Checked.of(script.formatted(past)).only(error);
  }

  @Test
  void externalDriversRelieveOnlyTheChipsThatCanHaveThem() {
    String chain = "chain bus { chips %s supply 5 V drivers external %s }";
    assertEquals("", Checked.of(chain.formatted("MAX7219", "led_drop 8 V")).ids());
    Checked.of(chain.formatted("MAX7219, MAX6951", "led_drop 8 V")).only("led-drop-too-high");
    // All lit at 15/16: 5 V × 15 mA + 3 V × 300 mA is 0.975 W, and 70 °C allows 0.667 W.
    String lit = " display d: leds on bus animation main on d { brightness 15 invert }";
    String hot = "current 40 mA ambient 70 °C";
    assertEquals("", Checked.of(chain.formatted("2 * MAX7219", hot) + lit).ids());
    assertTrue(
        Checked.of(chain.formatted("MAX7219, MAX6951", hot) + lit)
            .only("too-hot")
            .message()
            .startsWith("bus[1] can dissipate 0.975 W"));
  }

  @ParameterizedTest
  @CsvSource({
    "1 MHz, 0, ''",
    "1.001 MHz, 0, oscillator-out-of-range",
    "410 kHz, 2, ''",
    "409 kHz, 2, oscillator-out-of-range"
  })
  void aRawPrescalerMustSuitTheOscillator(String oscillator, int value, String ids) {
    String script =
        "chain bus { chips HCMS-3916 oscillator %s } display d: characters on bus animation main on d { write bus control1 = %d }";
    assertEquals(ids, Checked.of(script.formatted(oscillator, value)).ids());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "max7219",
        "MAX-7219",
        "MAX7219CNG+",
        "max7221ewg+t",
        "MAX6951CEE+T",
        "hcms3917",
        "HCMS-2975"
      })
  void realOrderCodesAreKnown(String code) {
    assertEquals("", Checked.of("chain bus { chips " + code + " }").ids());
  }

  @Test
  void theLeastRsetOfAMax7219IsAllowedButNotRecommended() {
    Checked.of("chain bus { chips MAX7219 rset 9.53 kOhm }").only("current-above-recommended");
    Diagnostic found =
        Checked.of("chain bus { chips MAX7219 rset 9.52 kOhm }").only("rset-too-low");
    assertEquals("RSET is 9.52 kOhm, but the MAX7219 needs at least 9.53 kOhm", found.message());
    assertEquals("11.8 kOhm", found.fixes().get(0).replacement());
  }

  /** Table 9, with RSET from Table 11 at 2.0 V. */
  @ParameterizedTest
  @CsvSource({"1, 10, 63.7, 63.6", "2, 20, 28, 27.9", "3, 30, 17.1, 17"})
  void fewScannedDigitsLowerTheCurrentLimit(int digits, int limit, String least, String tooLow) {
    String script =
        "chain bus { chips MAX7219 %s } display d: digits on bus { count " + digits + " }";
    assertEquals("", Checked.of(script.formatted("current " + limit + " mA")).ids());
    Checked.of(script.formatted("current " + limit + ".1 mA")).only("current-too-high");
    assertEquals("", Checked.of(script.formatted("rset " + least + " kOhm")).ids());
    Diagnostic found =
        Checked.of(script.formatted("rset " + tooLow + " kOhm")).only("current-too-high");
    assertEquals(least + " kOhm", found.fixes().get(0).replacement());
    assertEquals("", Checked.of(script.formatted("current 40 mA drivers external")).ids());
  }

  @Test
  void aRawScanLimitLowersItToo() {
    String script =
        "chain bus { chips MAX7219 current 40 mA } display d: digits on bus animation main on d { write bus scan_limit = %d }";
    assertEquals("", Checked.of(script.formatted(3)).ids());
    Checked broken = Checked.of(script.formatted(2));
    assertEquals("write bus scan_limit = 2", broken.at(broken.only("current-too-high").span()));
  }

  @Test
  void theUsualMistakesWithLongChainsAreNamed() {
    Checked checked =
        Checked.of("chain bus { chips 16 * MAX7219 supply 3.3 V logic 3.3 V clock 12 MHz }");
    assertEquals(
        List.of(
            "the supply is 3.3 V, but the MAX7219 needs 4 to 5.5 V",
            "the logic level is 3.3 V, but the MAX7219 needs at least 3.5 V to read a high",
            "the clock is 12 MHz, but the MAX7219 takes at most 10 MHz"),
        checked.compilation().diagnostics().stream().map(Diagnostic::message).toList());
    assertEquals("supply-out-of-range logic-level-low clock-too-fast", checked.ids());
  }

  @Test
  void aWarningCanBeAllowed() {
    assertEquals(
        "",
        Checked.of(
                "chain bus { chips MAX7219 logic 3.3 V } allow \"logic-level-low\" because \"it works\"")
            .ids());
  }

  @Test
  void oneDisplayNeedsEqualCurrentsAndScans() {
    String currents =
        "chain a { chips MAX7219 current 20 mA } chain b { chips MAX7219 current %s mA } display d: digits on a, b";
    assertEquals("", Checked.of(currents.formatted("20.2")).ids());
    Checked.of(currents.formatted("20.3")).only("uneven-brightness");
    String scans =
        "chain a { chips MAX6950 } chain b { chips MAX6951 } display d: digits on a, b { count %d }";
    assertEquals("", Checked.of(scans.formatted(10)).ids());
    String shared =
        "chain bus { chips 2 * MAX7219 } display d: digits on bus { count 8 } display l: leds on bus[0] { first 4 count 8 }";
    assertEquals(
        "bus[1] scans 4 digits and bus[0] scans 5, so part of 'd' is brighter",
        Checked.of(shared).only("uneven-brightness").message());
  }

  @ParameterizedTest
  @CsvSource({
    "oscillator 4 MHz, oscillator 4 MHz, ''",
    "'', '', ''",
    "cset 27 pF, cset 27 pF, blink-drift",
    "oscillator 4 MHz, cset 27 pF, blink-drift",
    "oscillator 4 MHz, oscillator 2 MHz, blink-drift"
  })
  void blinkingChipsNeedOneClock(String first, String second, String ids) {
    String script =
        "chain a { chips MAX6951 %s } chain b { chips MAX6951 %s } display d: digits on a, b animation main on d { blink 1 for 9 s }";
    assertEquals(ids, Checked.of(script.formatted(first, second)).ids());
  }
}
