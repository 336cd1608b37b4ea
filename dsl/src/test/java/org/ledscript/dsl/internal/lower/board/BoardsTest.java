package org.ledscript.dsl.internal.lower.board;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.dsl.internal.lower.wiring.Rig;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.Electrics;
import org.ledscript.runtime.internal.model.board.Part;

class BoardsTest {
  private static final Path FILE = Path.of("x.led");

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          clock 1 MHz => syntax [bus] the chain 'bus' has no chips
          chips MAX7129 => unknown-name [MAX7129] unknown part 'MAX7129'; did you mean 'MAX7219'?
          chips HCMS-3926 => unknown-name [HCMS-3926] the data sheet gives no layout for 16-character parts; list two
          chips MAX7219+BANANA => unknown-name [MAX7219+BANANA] unknown packing suffix '+BANANA'; did you mean 'MAX7219'?
          chips MAX7219CNG+T => unknown-name [MAX7219CNG+T] unknown packing suffix '+T'
          chips HCMS-3916+ => unknown-name [HCMS-3916+] unknown packing suffix '+'; write HCMS-3916
          chips M_A_X7219 => unknown-name [M_A_X7219] unknown part 'M_A_X7219'; did you mean 'MAX7219'?
          chips MAX72-19 => unknown-name [MAX72-19]
          chips MAX6951CWG => unknown-name [MAX6951CWG] unknown order code
          chips HCMS-3918 => unknown-name [HCMS-3918] unknown HCMS part
          chips 0 * MAX7219 => out-of-range [0]
          chips MAX7219, HCMS3916 => chain-mixed [HCMS3916]
          chips 2 * MAX6951 => chain-no-data-out [2 * MAX6951] no data can reach bus[1]
          chips MAX6950, MAX7219 => chain-no-data-out [MAX7219]
          chips 1000 * MAX7219, 25 * MAX7221 => limit-exceeded [25 * MAX7221] this makes 1025 chips
          chips 513 * HCMS-3916 => limit-exceeded [513 * HCMS-3916] this makes 1026 chips
          chips 2147483647 * HCMS-3916 => limit-exceeded
          chips MAX7219 clock 1 MHz clock 2 MHz => duplicate-name [clock]
          chips MAX7219 rset 28 kOhm current 20 mA => duplicate-name [current] 'rset' already gives
          chips MAX6951 oscillator 4 MHz cset 27 pF => duplicate-name [cset]
          chips MAX7219 supply 5 mA => wrong-unit [5 mA]
          chips MAX7219 supply 5v => wrong-unit [v] 'v' is not a unit; did you mean 'V'?
          chips MAX7219 rset 0 Ohm => out-of-range [0 Ohm]
          chips MAX7219 refresh 0 ms => out-of-range [0 ms]
          chips MAX7219 cset 27 pF => wrong-type [cset] 'cset' does not apply: the MAX7219 has a fixed oscillator
          chips MAX7221 oscillator 4 MHz => wrong-type [oscillator]
          chips MAX7219 led_supply 12 V => wrong-type [led_supply]
          chips MAX6951 led_supply 5 V => wrong-type [led_supply]
          chips MAX6951 drivers external => wrong-type [drivers] 'drivers' does not apply: the MAX6951 uses each pin both
          chips HCMS-3916 drivers external => wrong-type [drivers]
          chips HCMS-3916 led_drop 2 V => wrong-type [led_drop]
          chips HCMS-3916 cset 27 pF => wrong-type [cset] 'cset' does not apply: the HCMS-3916 has no timing capacitor
          chips HCMS-3916 rset 28 kOhm => wrong-type [rset]
          chips HCMS-3916 current 10 mA => out-of-range [10 mA] the peak current of these parts is one of 4.0, 6.4, 9.3, 12.8 mA, not 10 mA
          """)
  void aChainsMistakeGivesOneMessage(String properties, String finding) {
    Rig.assertOneFinding(finding, FILE, "chain bus { " + properties + " }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          matrix on buss => unknown-name [buss]
          matrix on bus[4] => out-of-range [4] an index of 'bus' must be 0 to 3, not 4
          matrix on bus[3..0] => out-of-range [bus[3..0]]
          matrix on bus, bus[1] => display-overlap [bus[1]] bus[1] is listed twice
          matrix on line => wrong-type [line] the HCMS-3916 at line[0] cannot drive a matrix display
          matrix on five => wrong-type [five]
          characters on bus => wrong-type [bus]
          characters on line { rows 2 } => out-of-range [2] 1 part does not make 2 rows
          matrix on bus { rows 3 } => out-of-range [3] 4 parts do not make 3 rows of equal length; the rows can number 1, 2, 4
          matrix on bus { count 3 } => wrong-type [count] a matrix display has no 'count'
          matrix on bus { module fc61 } => unknown-name [fc61] 'fc61' is not a known module; did you mean 'fc16'?
          matrix on bus { wiring common_anode } => unknown-name [common_anode]
          matrix on bus { rotate -90 } => out-of-range [-90] a turn is 0, 90, 180 or 270 degrees clockwise, not -90; the nearest is 270
          matrix on bus { brightness 16 } => out-of-range [16]
          matrix on bus { font tiny } => unknown-name [tiny]
          matrix on bus { place bus at 0, 8 } => wrong-type [bus]
          matrix on bus[0] { place bus[1] at 0, 8 } => out-of-range [bus[1]]
          matrix on bus { place bus[1] at 0, 8 place bus[1] at 8, 8 } => duplicate-name [bus[1]]
          matrix on bus { place bus[0] at 0, 7 } => display-overlap [place bus[0] at 0, 7] this module overlaps bus[3]
          matrix on bus { place bus[0] at 8000, 8000 } => limit-exceeded
          digits on five { count 6 } => out-of-range [6] the number of digits on this chip must be 1 to 5
          digits on five { first 5 } => out-of-range [5]
          digits on five { wiring common_anode } => wrong-type [wiring]
          digits on mixed { wiring common_anode } => wrong-type [wiring] the MAX6951 at mixed[1] cannot drive common-anode digits
          matrix on mixed[1] { module fc16 } => wrong-type [module] the MAX6951 at mixed[1] cannot drive a matrix module
          digits on bus { wiring common_anode first 1 } => wrong-type [first]
          digits on bus { entry top } => wrong-type [entry]
          digits on bus { segments "pabcdeff" } => out-of-range [segments "pabcdeff"] no data bit has the segment 'g'
          leds on bus { first 7 count 33 } => out-of-range [33]
          matrix on bus display e: matrix on bus[3] => display-overlap [e] 'e' and 'd' both use bus[3]
          digits on bus[0] { count 4 } display e: leds on bus[0] { first 3 } => display-overlap [e] 'e' and 'd' both use digit register 3 of bus[0]
          digits on bus[0] { count 4 brightness 2 } display e: leds on bus[0] { first 4 brightness 9 } => uneven-brightness [9]
          matrix on bus zone z: d at 24, 0 size 9, 8 => zone-outside [9] 'z' covers x = 24 to 32, but 'd' has only 0 to 31
          matrix on bus zone z: d at 0, -1 size 8, 8 => zone-outside [-1]
          matrix on bus zone z: d at 2147483647 size 2 => zone-outside
          matrix on bus zone z: d at 0 size 0 => out-of-range [0]
          digits on bus zone y: d at 4 size 4 zone z: y at 3 size 2 => zone-outside [2]
          digits on bus zone y: z at 0 size 1 zone z: y at 0 size 1 => recursion [y]
          """)
  void aDisplaysMistakeGivesOneMessage(String display, String finding) {
    String chains =
        "chain bus { chips 4 * MAX7219 } chain line { chips HCMS-3916 } chain five { chips MAX6950 } chain mixed { chips MAX7219, MAX6951 }\n";
    Rig.assertOneFinding(finding, FILE, chains + "display d: " + display);
  }

  @Test
  void aChainKeepsItsValuesAndTheirPlaces() {
    Compilation compilation =
        Compiler.compile(
            FILE,
            """
            const boards = 2
            chain bus {
                chips boards * max7219cwg, MAX6951
                clock 2.5 MHz supply 5 V logic 3.3 V rset 56 kΩ led_drop 1.8 V cset 27 pF
                drivers external ambient -10 °C budget 1.5 A refresh 2 s
            }
            """);
    Chain chain = compilation.program().board().chains().get(0);
    assertEquals(
        List.of("MAX7219CWG", "MAX7219CWG", "MAX6951"),
        chain.parts().stream().map(Part::code).toList());
    assertEquals(List.of(2_500_000, 2000), List.of(chain.clockHz(), chain.refreshMs()));
    assertEquals(
        new Electrics(5.0, null, 3.3, 56_000.0, null, 1.8, 27.0, null, true, -10.0, 1500.0),
        chain.electrics());
    assertEquals("56 kΩ", compilation.sources().of(chain, "rset").orElseThrow().text());
    assertEquals(32, compilation.sources().of(chain, "chips[2]").orElseThrow().span().column());
  }

  @Test
  void theLongestChainWorks() {
    Rig rig =
        new Rig(
            "chain bus { chips 1024 * MAX7219 } display d: matrix on bus image dot { |#| } animation main on d { show dot }");
    assertEquals("1023:0180", rig.litWords());
  }

  @Test
  void aZoneInAZoneCountsFromItsCornerAndDimsOnlyItsChips() {
    Rig rig =
        new Rig(
            """
            chain bus { chips 4 * MAX7219 }
            zone inner: outer at 3, 1 size 2, 2
            zone outer: d at 12 size 12
            display d: matrix on bus
            animation main on inner { invert brightness 1 }
            """);
    assertEquals("1:0280 1:0380 2:0201 2:0301", rig.litWords());
    assertEquals(List.of(8, 1, 1, 8), rig.frame().brightness());
  }
}
