package org.ledscript.cli.internal.hardware;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ledscript.cli.internal.Cli;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.cli.internal.identify.Dialogue;
import org.ledscript.cli.internal.identify.PatternOutput;
import org.ledscript.cli.internal.identify.Survey;
import org.ledscript.runtime.internal.families.PartChains;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.Part;
import org.ledscript.runtime.internal.simulator.SimulatedBoard;

class IdentifyTest {
  private List<String> questions;

  /** Identifies a simulated display, and checks that the block gives every LED the same place. */
  private String identify(String chips, String kind, String properties) throws IOException {
    String chain = "chain bus { chips " + chips + " }\n";
    Board real =
        Programs.compile(chain + "display it: " + kind + " on bus { " + properties + " }").board();
    SimulatedBoard simulated = SimulatedBoard.scrambled(real, 7);
    Onlooker user = new Onlooker(simulated);
    Dialogue dialogue =
        new Dialogue(
            Io.of(
                user,
                OutputStream.nullOutputStream(),
                user.screen,
                Map.of(),
                Io.system().terminal()));
    Part part = real.chains().get(0).parts().get(0);
    Survey survey = Survey.begin(dialogue, part);
    PatternOutput wire =
        PatternOutput.on(
            simulated, PartChains.of("bus", Collections.nCopies(survey.chips(), part.code()), 1));
    String block =
        survey.conduct(
            card -> {
              assertEquals(survey.cards().get(card.number() - 1), card, "the sketch must have it");
              wire.show(card);
            },
            "bus");
    Display found = Programs.compile(chain + block).board().displays().get(0);
    assertTrue(
        Set.copyOf(real.displays().get(0).leds()).equals(Set.copyOf(found.leds())),
        () -> properties + " was taken for " + block);
    questions = user.questions;
    return block
        .substring(block.indexOf('{') + 1, block.indexOf('}'))
        .strip()
        .replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "turn 90",
        "turn 180",
        "turn 270",
        "mirror",
        "turn 90 mirror",
        "turn 180 mirror",
        "turn 270 mirror"
      })
  void findsEveryOrientationFromEveryCorner(String orientation) throws IOException {
    for (String side : List.of("left", "right")) {
      identify("4 * MAX7219", "matrix", "module fc16 " + orientation + " entry " + side);
      assertEquals(6, questions.size(), questions::toString);
      for (String rest :
          List.of(
              "top %s", "top %s wiring serpentine", "bottom %s", "bottom %s wiring serpentine")) {
        String found =
            identify(
                "6 * MAX7219",
                "matrix",
                "module fc16 " + orientation + " rows 2 entry " + rest.formatted(side));
        assertTrue(found.endsWith("rows 2 entry " + rest.formatted(side)), found);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fc16", "parola", "generic", "icstation"})
  void namesTheMakeOfModule(String make) throws IOException {
    assertEquals(
        "module " + make + " entry right", identify("MAX7219", "matrix", "module " + make));
  }

  @Test
  void findsStripsAndChainsThatRunDownTheColumns() throws IOException {
    assertEquals(
        "module generic rows 4 entry bottom right",
        identify("4 * MAX7221", "matrix", "module generic rows 4 entry bottom"));
    assertTrue(
        identify("6 * MAX7219", "matrix", "rows 2 wiring serpentine rotate 270")
            .endsWith("rotate 90"));
  }

  @Test
  void placesTheModulesOfAnIrregularPanelOneByOne() throws IOException {
    String places =
        "place bus[0] at 24, 0 place bus[1] at 16, 0 place bus[2] at 0, 0 turn 90 mirror place bus[3] at 8, 0";
    assertEquals(
        "module parola " + places, identify("4 * MAX7219", "matrix", "module parola " + places));
  }

  @ParameterizedTest
  @CsvSource({
    "2 * MAX7219, count 16 entry right digit0 right",
    "2 * MAX7219, count 16 entry right digit0 left",
    "2 * MAX7219, count 16 entry left digit0 right",
    "2 * MAX7219, count 11 entry left digit0 left",
    "MAX7219, count 4 first 2 digit0 left",
    "MAX7219, count 8 digit0 right segments \"gfedcbap\"",
    "MAX7219, count 2 digit0 right segments \"pdbcaefg\"",
    "MAX7219, count 4 wiring common_anode",
    "2 * MAX7219, count 12 entry left wiring common_anode",
    "MAX6950, count 5 digit0 left",
    "MAX6951, count 6 digit0 right"
  })
  void findsHowDigitsAreWired(String chips, String properties) throws IOException {
    assertEquals(properties, identify(chips, "digits", properties));
  }

  @Test
  void aMax6951IsGivenNoModule() throws IOException {
    String place = "place bus[0] at 0, 0 turn 90 mirror";
    assertEquals(place, identify("MAX6951", "matrix", place));
  }

  @Test
  void theCommandWritesASketchAndPrintsOnlyTheBlock(@TempDir Path folder) throws IOException {
    Cli.Result result =
        new Cli()
            .stdin("x\nM\n0\n4\n1\n5\n1\nyes\n")
            .run("identify", "--sketch", folder.resolve("probe"))
            .expect(0);
    assertEquals(
        "display sign: matrix on bus {\n    module parola\n    entry left\n}\n", result.out());
    assertTrue(result.err().contains("Please answer 1-1024."), result.err());
    assertTrue(Files.readString(folder.resolve("probe/probe.ino")).contains("CHIPS = 4;"));
  }

  @Test
  void whatCannotWorkIsExplained(@TempDir Path folder) throws IOException {
    assertTrue(new Cli().run("identify").expect(2).err().contains("--sketch DIR"));
    assertTrue(
        new Cli().run("identify", "--part", "HCMS-3916").expect(2).err().contains("only one way"));
    assertTrue(
        new Cli()
            .stdin("m\n1\n1\n")
            .run("identify", "--sketch", folder)
            .expect(2)
            .err()
            .contains("input ended"));
    assertTrue(
        new Cli()
            .stdin("m\n1\n1\n0\n")
            .run("identify", "--sketch", folder)
            .expect(1)
            .err()
            .contains("common ground"));
    String deadDigit = "d\n1\n1\n3\n" + "2\n".repeat(6) + "0\n";
    assertTrue(
        new Cli()
            .stdin(deadDigit)
            .run("identify", "--sketch", folder)
            .expect(1)
            .err()
            .contains("Which segment is lit?"));
    Path own = Files.writeString(folder.resolve(folder.getFileName() + ".ino"), "// mine");
    assertTrue(
        new Cli()
            .stdin("m\n1\n1\n")
            .run("identify", "--sketch", folder)
            .expect(2)
            .err()
            .contains("exists already"));
    assertEquals("// mine", Files.readString(own));
  }
}
