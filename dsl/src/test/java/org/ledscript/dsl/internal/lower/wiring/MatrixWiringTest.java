package org.ledscript.dsl.internal.lower.wiring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each expected word is worked by hand: an fc16 has row y in register y + 1, with x = 0 on bit 7.
 */
class MatrixWiringTest {
  @ParameterizedTest
  @CsvSource({
    "fc16,0180,0340",
    "parola,0101,0302",
    "icstation,0801,0602",
    "generic,0880,0720",
    "fc16 mirror,0101,0302",
    "fc16 turn 90,0101,0204",
    "fc16 turn 180,0801,0602",
    "fc16 turn 270,0880,0720",
    "fc16 turn 90 mirror,0180,0220"
  })
  void oneLineSaysHowModulesAreMirroredOrTurned(
      String module, String topLeft, String oneRightTwoDown) {
    assertEquals("0:" + topLeft, dot(1, "module " + module, 0, 0));
    assertEquals("0:" + oneRightTwoDown, dot(1, "module " + module, 1, 2));
  }

  @ParameterizedTest
  @CsvSource({"'',1", "entry top left,0", "entry left,0", "entry bottom,3", "entry bottom left,2"})
  void entryChangesTheOrderAndTurnsNothing(String entry, int topLeftChip) {
    assertEquals(topLeftChip + ":0180", dot(4, "rows 2 " + entry, 0, 0));
  }

  @ParameterizedTest
  @CsvSource({"0,0,0:0180", "0,8,15:0801", "63,8,8:0880", "0,16,16:0180"})
  void aSnakeOfEightByThreeRunsBackUpsideDown(int x, int y, String word) {
    assertEquals(word, dot(24, "rows 3 entry top left wiring serpentine", x, y));
  }

  /** The picture's top left lands on the panel's top right, bottom right or bottom left. */
  @ParameterizedTest
  @CsvSource({"90,0:0101,8", "180,0:0801,32", "270,3:0880,8"})
  void rotateTurnsTheWholePicture(int degrees, String word, int width) {
    Rig rig = show(4, "rotate " + degrees, "show dot");
    assertEquals(word, rig.litWords());
    assertEquals(width, rig.frame().display().width());
  }

  @Test
  void placePutsModulesAnywhere() {
    String layout =
        "place bus[0] at 0, 0 place bus[1] at 12, 4 turn 90 place bus[2] at 0, 8 mirror";
    assertEquals("1:0101", dot(3, layout, 12, 4));
    assertEquals("2:0101", dot(3, layout, 0, 8));
    assertEquals("", dot(3, layout, 9, 0));
  }

  @Test
  void aChipWithoutAPlaceKeepsItsPlaceInTheGrid() {
    assertEquals("1:0180", dot(2, "place bus[0] at 8, 0 turn 180", 0, 0));
    assertEquals("0:0801", dot(2, "place bus[0] at 8, 0 turn 180", 8, 0));
  }

  @Test
  void lettersStandUprightDownAVerticalStrip() {
    Rig rig = show(4, "rows 4", "draw \"T\" at 1, 0 draw \"L\" at 1, 24");
    assertEquals(
        "0:017C 0:0210 0:0310 0:0410 0:0510 0:0610 0:0710 3:0140 3:0240 3:0340 3:0440 3:0540 3:0640 3:0778",
        rig.litWords());
  }

  private static String dot(int chips, String properties, int x, int y) {
    return show(chips, properties, "show dot at " + x + ", " + y).litWords();
  }

  private static Rig show(int chips, String properties, String statements) {
    return new Rig(
        "chain bus { chips %d * MAX7219 } display d: matrix on bus { %s } image dot { |#| } animation main on d { %s }"
            .formatted(chips, properties, statements));
  }
}
