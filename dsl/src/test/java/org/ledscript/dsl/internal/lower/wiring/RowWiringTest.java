package org.ledscript.dsl.internal.lower.wiring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On the wire, "1" is 30 and "2" is 6D: the point is bit 7, and a to g are bits 6 to 0. */
class RowWiringTest {
  @ParameterizedTest
  @CsvSource({
    "bus,'',0:016D 0:0230",
    "bus,entry left,1:016D 1:0230",
    "bus,digit0 left,0:0730 0:086D",
    "bus,entry left digit0 left,1:0730 1:086D",
    "'bus[1], bus[0]','',1:016D 1:0230",
    "bus[0],first 2 count 3,0:036D 0:0430",
    "bus[0],segments \"pgfedcba\",0:015B 0:0206"
  })
  void entryAndDigitZeroAreIndependent(String chips, String properties, String words) {
    assertEquals(words, show("digits on " + chips + " {" + properties + "}", "show 12").litWords());
  }

  @Test
  void commonAnodeDigitsHaveASegmentInEachRegister() {
    Rig rig = show("digits on bus[0] { wiring common_anode }", "show 1 align left");
    assertEquals("0:0280 0:0380", rig.litWords());
    assertTrue(rig.words(0).containsAll(List.of("0B07", "0900")), rig.words(0)::toString);
  }

  @Test
  void elevenDigitsAreSixAndFiveWithBothScanningSix() {
    Rig rig = show("digits on bus { count 11 }", "show \"2   11    2\"");
    assertEquals("0:016D 0:0630 1:0130 1:056D", rig.litWords());
    assertEquals(List.of(6, 6), rig.program.board().chains().get(0).scanDigits());
  }

  @Test
  void ledsCountEightToARegisterFromTheFirst() {
    assertEquals(
        "0:07FF 0:08FF 1:0703",
        show("leds on bus { first 6 count 20 }", "bar 18 in 0 .. 20").litWords());
  }

  @Test
  void digitsAndLedsShareAChipAndItsBrightness() {
    Rig rig =
        show(
            "digits on bus[0] { count 4 brightness 3 } display lamps: leds on bus[0] { first 4 count 8 }",
            "show 1 on lamps { bar 2 in 0 .. 8 }");
    assertEquals("0:0130 0:0503", rig.litWords());
    assertTrue(rig.words(0).containsAll(List.of("0B04", "0A03")), rig.words(0)::toString);
  }

  @Test
  void theFirstHcmsPartIsTopRight() {
    Rig rig =
        new Rig(
            "chain bus { chips 4 * HCMS-3906 } display d: characters on bus { rows 2 } image dot { |#| }"
                + " animation main on d { wait 1 ms show dot at 4, 0 }");
    // Column 0 of the nearest IC is 20 bytes from the end of the shift register.
    assertEquals("01" + "00".repeat(19), HexFormat.of().formatHex(rig.tick(1).get(0).bytes()));
  }

  private static Rig show(String display, String statements) {
    return new Rig(
        "chain bus { chips 2 * MAX7219 } display d: "
            + display
            + " animation main on d { "
            + statements
            + " }");
  }
}
