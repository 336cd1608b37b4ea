package org.ledscript.runtime.internal.chips;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.runtime.internal.chips.hcms.Hcms;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Electrics;

class ElectricalModelTest {
  private static final double EXACT = 1e-9;

  /** A chain's properties by name, with the language's defaults. */
  private static ElectricalModel model(String part, Map<String, Double> given) {
    return Families.model(
        Families.part(part).orElseThrow(),
        new Electrics(
            given.get("supply"),
            given.get("led_supply"),
            null,
            given.get("rset"),
            given.get("current"),
            given.getOrDefault("led_drop", 2.0),
            given.get("cset"),
            given.get("oscillator"),
            false,
            given.getOrDefault("ambient", 25.0),
            null));
  }

  private static Load allLit(ElectricalModel model) {
    return new Load(64, 8, model.duty(15));
  }

  @ParameterizedTest
  @CsvSource({"MAX7219CNG, 66.7", "MAX7219EWG, 55.6", "MAX7219ERG, 61.2", "MAX7219, 55.6"})
  void max7219DissipationExample(String part, double highestAmbient) {
    ElectricalModel model = model(part, Map.of("supply", 5.25, "current", 40.0, "led_drop", 1.8));
    assertEquals(1.11, model.watts(allLit(model)), 0.005);
    assertEquals(highestAmbient, model.maxAmbientCelsius(allLit(model)), 0.3);
  }

  @Test
  void fourFullMax7219DrawOverAnAmpere() {
    ElectricalModel model = model("MAX7219", Map.of("current", 40.0));
    assertEquals(1270, 4 * model.meanMilliamps(allLit(model)), 5);
    assertEquals(8 + 8 * 40, model.peakMilliamps(8), EXACT);
    assertNull(model.watts(allLit(model)));
  }

  @Test
  void max6951DissipationExample() {
    ElectricalModel model =
        model("MAX6951", Map.of("supply", 3.6, "rset", 56e3, "led_drop", 2.4, "cset", 27.0));
    assertEquals(40, model.segmentMilliamps(), EXACT);
    assertEquals(0.414, model.watts(allLit(model)), EXACT);
    assertEquals(100, model.maxAmbientCelsius(allLit(model)), 0.5);
    assertEquals(4e6, model.oscillatorHz(), 1e-3);
    assertEquals(625, model.scanHz(8), 1e-6);
    assertEquals(1000, model.scanHz(5), 1e-6);
    assertEquals(1000, model.blinkPhaseMs(false), 1e-6);
    assertEquals(500, model.blinkPhaseMs(true), 1e-6);
  }

  @Test
  void aFullHcmsIcIsAtItsRating() {
    ElectricalModel model = model("HCMS-3916", Map.of("supply", 3.3, "current", 12.8));
    assertEquals(0.766, model.watts(model.lampTest(15)), 0.0005);
    assertFalse(model.tooHot(model.lampTest(15)));
    ElectricalModel higher =
        model("HCMS-3916", Map.of("supply", 3.3, "led_supply", 3.4, "current", 12.8));
    assertTrue(higher.tooHot(higher.lampTest(15)));
  }

  @Test
  void hcmsControlWord4dIs44PercentOfFull() {
    ElectricalModel usual = model("HCMS-3916", Map.of());
    ElectricalModel top = model("HCMS-3916", Map.of("current", 12.8));
    assertEquals(0x00, Hcms.currentBits(Electrics.UNSTATED));
    double share =
        usual.segmentMilliamps() * usual.duty(0xD) / (top.segmentMilliamps() * top.duty(15));
    assertEquals(0.44, share, 0.005);
  }

  @ParameterizedTest
  @CsvSource({
    "1.5, 12200, 40",
    "2.0, 28000, 20",
    "2.5, 15800, 30",
    "3.5, 51200, 10",
    "3.5, 9690, 40"
  })
  void table11ComesOutAsPrinted(double drop, double ohms, double milliamps) {
    ElectricalModel model = model("MAX7221", Map.of("led_drop", drop, "rset", ohms));
    assertEquals(milliamps, model.segmentMilliamps(), EXACT);
    assertEquals(ohms, model.rsetForMilliamps(milliamps), EXACT);
  }

  @Test
  void theResistorOfCheapModulesGivesAbout46Milliamps() {
    assertEquals(46, model("MAX7219", Map.of("rset", 10e3)).segmentMilliamps(), 0.5);
  }

  @ParameterizedTest
  @CsvSource({
    "MAX7219, 0, 1, 32",
    "MAX7219, 15, 31, 32",
    "MAX7221, 0, 1, 16",
    "MAX7221, 14, 15, 16",
    "MAX7221, 15, 15, 16",
    "MAX6950, 6, 7, 16",
    "MAX6951, 15, 15, 16",
    "HCMS-3906, 0, 0, 64",
    "HCMS-3906, 10, 18, 64",
    "HCMS-3906, 15, 60, 64"
  })
  void dutyFollowsTheTables(String part, int level, double on, double of) {
    assertEquals(on / of, model(part, Map.of()).duty(level), EXACT);
  }

  @ParameterizedTest
  @CsvSource({
    "MAX7219, 5, 10",
    "MAX6951, 3.0, 26",
    "MAX6951, 2.99, 20",
    "HCMS-3916, 4.5, 5",
    "HCMS-2912, 4.49, 4"
  })
  void theClockLimitDependsOnTheSupply(String part, double supply, int megahertz) {
    assertEquals(megahertz * 1_000_000, model(part, Map.of("supply", supply)).maxClockHz());
  }

  @Test
  void table9LimitsTheCurrentOfFewDigits() {
    ElectricalModel model = model("MAX7219", Map.of());
    assertEquals(
        Arrays.asList(10.0, 20.0, 30.0, null),
        Stream.of(1, 2, 3, 4).map(model::maxMilliampsWhenScanning).toList());
  }
}
