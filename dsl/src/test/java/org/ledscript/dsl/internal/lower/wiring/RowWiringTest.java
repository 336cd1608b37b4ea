package org.ledscript.dsl.internal.lower.wiring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lines "abcd"                                     | 5  | 0:0178 0:0240
      lines "gA." first 7                              | 5  | 0:08C1 1:0841
      count 8 place 0 at 2, "p"                        | 2  | 0:0102 0:0380
      count 2 place 0 at 0, "f" place 1 at 0, "g"      | 1  | 0:0102
      first 4 count 1 place 0 at 9, "b"                | 1  | 1:0220
      lines "a" first 7 count 3 place (1 + 1) at 0, "c" | 3  | 0:0110 0:0840 1:0840
      """)
  void linesAndPlacesChooseEachLedsDigitLineAndSegment(String properties, int lit, String words) {
    String display = "leds on bus { " + properties + " } image one { |#| }";
    assertEquals(
        words, show(display, "for i in 1 .. " + lit + " { draw one at i - 1 }").litWords());
  }

  @Test
  void aPlacedLedIsScanned() {
    Rig rig = show("leds on bus[0] { count 2 place 1 at 5, \"a\" }", "clear");
    assertTrue(rig.words(0).contains("0B05"), rig.words(0)::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      leds   | lines "abx"                  | out-of-range [lines "abx"] 'x' is not a segment line
      leds   | lines "aba"                  | out-of-range [lines "aba"] this names a line twice
      leds   | lines ""                     | out-of-range [lines ""] this names no line
      leds   | lines "ab" count 17          | out-of-range [17] the number of LEDs on this chip must be 1 to 16
      leds   | lines "ab" count 17 place 0 at 0, "c" | out-of-range [17] the row has room for 16 LEDs, and LED 16 has no
      leds   | count 4 place 4 at 1, "a"    | out-of-range [4] with a 'count' of 4, an LED's number must be 0 to 3
      leds   | count 4 place 0 at 8, "a"    | out-of-range [8] the digit line must be 0 to 7
      leds   | count 4 place 0 at 1, "ab"   | out-of-range [place 0 at 1, "ab"] an LED is on one segment line
      leds   | place 0 at 7, "p"            | display-overlap [place 0 at 7, "p"] LED 63 is already
      leds   | count 2 place 0 at 1, "a" place 1 at 1, "a" | display-overlap [place 1 at 1, "a"] LED 0 is already
      leds   | count 2 place 0 at 1, "a" place 0 at 2, "a" | duplicate-name [0] LED 0 already has a place
      leds   | place bus at 0, 0            | wrong-type [place bus at 0, 0] here 'place' moves one LED
      matrix | place 0 at 0, "a"            | wrong-type [place 0 at 0, "a"] here 'place' moves a module
      digits | place 0 at 0, "a"            | wrong-type [place] a digits display has no 'place'
      digits | lines "a"                    | wrong-type [lines] a digits display has no 'lines'
      """)
  void aFaultyLayoutIsRefused(String kind, String properties, String finding) {
    Rig.assertOneFinding(
        finding,
        Path.of("rig.led"),
        "chain bus { chips MAX7219 } display d: " + kind + " on bus { " + properties + " }");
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
