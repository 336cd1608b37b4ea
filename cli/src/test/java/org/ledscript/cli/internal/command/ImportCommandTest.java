package org.ledscript.cli.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.cli.internal.Cli;

class ImportCommandTest {
  /** N reaches left of the pen and beyond its advance. */
  private static final String GFX =
      """
      const uint8_t Bits[] = {0xAC, 0xA8};
      const GFXglyph Glyphs[] = {{0, 2, 3, 3, 0, -3}, {0, 0, 0, 2, 0, 0}, {1, 3, 2, 1, -1, -1}, {0, 1, 1, 1, 0, -1}};
      const GFXfont Mine = {(uint8_t *)Bits, (GFXglyph *)Glyphs, 0x4C, 0x4F, 9};
      """;

  @TempDir Path folder;

  @Test
  void printsAnImageAsRows() throws IOException {
    Path file = Files.writeString(folder.resolve("2 icons.h"), "byte a[] = {1, 2, 3, 0};");
    assertEquals(
        "image image_2_icons {\n    frame {\n        |#.|\n        |.#|\n"
            + "        |..|\n".repeat(6)
            + "    }\n    frame {\n"
            + "        |#.|\n".repeat(2)
            + "        |..|\n".repeat(6)
            + "    }\n}\n",
        new Cli().run("import", file, "--columns", "2").expect(0).out());
  }

  @Test
  void anImportedFontIsFormattedAndShowsTheSameDotsAsItsFile() throws IOException {
    Path file = Files.writeString(folder.resolve("f.h"), GFX);
    Path imported = folder.resolve("f.led");
    new Cli().run("import", file, "-o", imported).expect(0);
    assertTrue(Files.readString(imported).contains("glyph \"N\" overhang left 1 right 1 {\n"));
    new Cli().run("fmt", "--check", imported).expect(0);
    assertEquals(frames("font f from \"f.h\""), frames("import \"f.led\""));
  }

  @Test
  void keepsOnlyTheCharactersAskedFor() throws IOException {
    Path file = Files.writeString(folder.resolve("f.h"), GFX);
    assertEquals(
        "font el {\n    spacing 0\n    glyph \"L\" {\n        |#..|\n        |#..|\n        |##.|\n        |...|\n    }\n}\n",
        new Cli().run("import", file, "--chars", "LL", "--name", "el").expect(0).out());
  }

  @Test
  void neverOverwritesAFile() throws IOException {
    Path file = Files.writeString(folder.resolve("f.h"), GFX);
    Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
    new Cli().run("import", file, "-o", notes).expect(2);
    assertEquals("mine", Files.readString(notes));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--size 8|1|leave out '--size'",
        "--array Nope|1|but holds Bits, Glyphs, Mine",
        "--as font --inverted|2|--inverted is for images",
        "--lit grey|2|bright, dark, opaque",
        "--frames 0|2|from 1 to 4096",
        "--charset klingon|2|no character set",
        "--name forever|2|not a name"
      })
  void refusesAWrongChoice(String flags, int exitCode, String words) throws IOException {
    Path file = Files.writeString(folder.resolve("f.h"), GFX);
    Object[] arguments =
        Stream.concat(Stream.of("import", file), Stream.of(flags.split(" "))).toArray();
    String message = new Cli().run(arguments).expect(exitCode).err();
    assertTrue(message.contains(words), message);
  }

  private String frames(String declaration) throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("main.led"),
            declaration
                + " chain bus { chips 2 * MAX7219 } display d: matrix on bus { font f } animation main on d { show \"LNMONL\" }");
    return new Cli().run("render", script, "--format", "frames").expect(0).out();
  }
}
