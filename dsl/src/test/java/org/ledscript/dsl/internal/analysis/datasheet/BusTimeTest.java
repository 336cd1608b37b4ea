package org.ledscript.dsl.internal.analysis.datasheet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;

/** A pulse on four MAX7219 has 64 bits, so eight rows take 512. */
class BusTimeTest {
  private static Checked script(String clock, String statements) {
    return Checked.of(
        """
        chain bus { chips 4 * MAX7219 clock %s refresh 1 s }
        display sign: matrix on bus
        zone a: sign at 0, 0 size 32, 1
        zone b: sign at 0, 1 size 32, 7
        input go: flag
        allow "unused" because "not every case needs them"
        animation main on sign { %s }
        """
            .formatted(clock, statements));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          forever { invert wait 1 ms }                                                      ; 512
          forever { invert wait 1 ms wait 1 ms }                                            ; 256
          forever { on a { invert } wait 1 ms }                                             ; 64
          forever { invert brightness 1 wait 1 ms brightness 2 wait 1 ms }                  ; 576
          forever { write bus intensity = 1 write bus intensity = 2 wait 1 ms }             ; 128
          parallel { on a { forever { invert wait 1 ms } } on b { forever { invert wait 1 s } } } ; 64
          forever { invert if go { wait 1 s } else { wait 4 ms } }                          ; 128
          forever { during 2 ms { invert } }                                                ; 256
          forever { invert signal next wait 2 ms }                                          ; 256

          blink "H" every 2 ms forever                                                      ; 224
          """)
  void anUpdateMayJustFillItsStep(String statements, int kilohertz) {
    assertEquals("", script(kilohertz + " kHz", statements).ids());
    Diagnostic found = script(kilohertz * 1000 - 1 + " Hz", statements).only("bus-too-slow");
    assertEquals(kilohertz + " kHz", found.fixes().get(0).replacement());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "invert wait 1 ms invert",
        "wait 1 s invert wait 1 ms",
        "forever { invert wait until go }",
        "watch { clear inverted when go }",
        "forever { until go { invert wait 1 s } wait 1 s }"
      })
  void onlyTimedStepsAfterTheFirstCount(String statements) {
    assertEquals("", script("10 kHz", statements).ids());
  }

  @Test
  void theMessageGivesBothTimes() {
    Checked broken = script("100 kHz", "forever { invert wait 5 ms }");
    Diagnostic found = broken.only("bus-too-slow");
    assertEquals("invert", broken.at(found.span()));
    assertEquals(
        "this update can take 5.12 ms, with 512 bits on 'bus' at 100 kHz, but the next step is due after 5 ms; it would pass with steps of 6 ms or more, or with a clock of 103 kHz or more",
        found.fullMessage());
  }

  @Test
  void anHcmsScrollSendsOneCharacterAStep() {
    String script =
        "chain bus { chips HCMS-3916 clock %s } display line: characters on bus animation main on line { scroll \"Hello\" every 10 ms }";
    assertEquals("", Checked.of(script.formatted("4 kHz")).ids());
    Checked.of(script.formatted("3999 Hz")).only("bus-too-slow");
  }
}
