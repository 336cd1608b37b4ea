package org.ledscript.dsl.internal.lower.assets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.internal.lower.wiring.Rig;

public class FontLinesTest {
  /** The line is 2 high. É has a dot two rows above it, and j one below it. */
  public static final String FONT =
      """
      STARTFONT 2.1
      FONT_ASCENT 2
      FONT_DESCENT 0
      DWIDTH 1 0
      STARTCHAR E
      ENCODING 69
      BBX 1 2 0 0
      BITMAP
      80
      80
      ENDCHAR
      STARTCHAR Eacute
      ENCODING 201
      BBX 1 4 0 0
      BITMAP
      80
      00
      80
      80
      ENDCHAR
      STARTCHAR j
      ENCODING 106
      BBX 1 2 0 -1
      BITMAP
      80
      80
      ENDCHAR
      ENDFONT
      """;

  private static final String BOARD =
      """
      chain bus { chips MAX7219 } display d: matrix on bus { font f } font f from "f.bdf"
      """;

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeTheFont() throws IOException {
    Files.writeString(folder.resolve("f.bdf"), FONT);
    file = folder.resolve("x.led");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "show \"E\"|#. #. .. .. ..",
        "show \"Ej\"|#. ## .# .. ..",
        "show \"Éj\"|#. .. #. ## .#",
        "show \"E\" wait 1 s show \"É\"|.. .. #. #. .."
      })
  void theLineHoldsAllThatTheScriptShows(String statements, String rows) {
    assertEquals(
        rows, new Rig(file, BOARD + "animation main on d { " + statements + " }").corner(2, 5));
  }

  @Test
  void aScriptWithoutRoomKeepsTheStatedLineAndIsWarned() {
    String script = BOARD + "zone z: d at 0, 0 size 8, 2 animation main on z { show \"Éj\" }";
    Rig.assertOneFinding("glyph-cut [f] the font 'f' loses dots of 'j', 'É'", file, script);
    assertEquals("#. ## ..", new Rig(file, script).corner(2, 3));
  }
}
