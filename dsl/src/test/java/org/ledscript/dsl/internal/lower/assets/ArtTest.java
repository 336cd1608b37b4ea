package org.ledscript.dsl.internal.lower.assets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.dsl.internal.lower.wiring.Rig;

class ArtTest {
  private static final String MATRIX = "chain bus { chips 4 * MAX7219 } display d: matrix on bus\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          image a { |#.| |#*| } => syntax [*] a picture row cannot hold '*'
          image a { |# #| } => syntax [ ] a picture row cannot hold a space
          image a { |#| |##| |.#| } => syntax [|#|] this row is 1 wide, but the picture is 2 wide
          image a { frame { |#| } frame { |##| } } => wrong-type [{ |##| }] this frame is 2 by 1 dots
          image a from "none.png" => file-unreadable ["none.png"] cannot read "none.png": there is no such file
          font f from "." => file-unreadable ["."] cannot read ".": it is a folder
          font f { glyph "ab" { |#| } } => wrong-type ["ab"]
          font f { glyph "é" { |#| } glyph "e\\u0301" { |#| } } => duplicate-name ["e\\u0301"]
          font f { glyph "a" segments "abh" } => out-of-range ["abh"] 'h' is not a segment
          font f { spacing -1 } => out-of-range [-1]
          font f { spacing 1 spacing 2 } => duplicate-name [spacing 2]
          font f extends standart { } => unknown-name [standart]
          font f extends g { } font g extends f { } => recursion [f]
          """)
  void aMistakeGivesOneMessage(String script, String finding) {
    Rig.assertOneFinding(finding, file(), script);
  }

  @Test
  void refusesWhatIsBeyondTheLimits() {
    Rig.assertOneFinding(
        "limit-exceeded", file(), "font f { glyph \"a\" { |" + "#".repeat(257) + "| } }");
    Rig.assertOneFinding("limit-exceeded", file(), "image a { |" + "#".repeat(16_385) + "| }");
    Rig.assertOneFinding(
        "limit-exceeded [f64]",
        file(),
        IntStream.range(0, 200)
            .mapToObj(i -> "font f" + (i + 1) + " extends f" + i + " { }\n")
            .collect(Collectors.joining("", "font f0 { }\n", "")));
  }

  @Test
  void digitsCannotShowAnImage() {
    Rig.assertOneFinding(
        "wrong-type [a]",
        file(),
        "chain bus { chips MAX7219 } display d: digits on bus image a { |#| } animation main on d { show a }");
  }

  @Test
  void aFontOverridesWhatItExtendsAndKeepsTheRest() {
    Rig rig =
        new Rig(
            MATRIX
                + "font wide extends narrow { spacing 2 } font narrow extends standard { glyph \"A\" { |#| |#| } }"
                + " animation main on d { show \"AT\" font wide }");
    assertEquals("#..#####. #....#... .....#...", rig.corner(9, 3));
  }

  @Test
  void readsAnImageBesideTheScriptAndAgainWhenItChanges() throws IOException {
    Path image =
        Files.writeString(
            Files.createDirectory(folder.resolve("my art")).resolve("a.pbm"), "P1 3 1 0 1 1");
    String script =
        MATRIX
            + "image a from \"my art/a.pbm\" image b from \"my art/a.pbm\" inverted animation main on d { show a, b }";
    assertEquals("#....##", new Rig(file(), script).corner(7, 1));
    assertEquals(List.of(file(), image), Compiler.compile(file(), script).dependencies());
    Files.writeString(image, "P1 2 1 1 0");
    assertEquals(".#.#...", new Rig(file(), script).corner(7, 1));
  }

  @Test
  void aMissingFileIsADependencyToo() {
    assertEquals(
        List.of(file(), folder.resolve("f.bdf")),
        Compiler.compile(file(), "font f from \"f.bdf\"").dependencies());
  }

  /** The rows are read off each file's BITMAP and BBX for "A" and "j". */
  @ParameterizedTest
  @CsvSource({
    "5x7.bdf,.##.....#. #..#...... #..#....#. ####....#. #..#....#. #..#..#.#. .......#.. ..........",
    "spleen-5x8.bdf,.......... .##....#.. #..#...... #..#...#.. ####...#.. #..#...#.. #..#...#.. .....##...",
    "tom-thumb.bdf,.#....#... #.#....... ###...#... #.#...#... #.#.#.#... .....#.... .......... .........."
  })
  void fontsAsPeopleFindThemLoadAndDraw(String name, String rows) throws IOException {
    Files.copy(Rig.shared("fonts/" + name), folder.resolve("f.bdf"));
    assertEquals(
        rows,
        new Rig(file(), MATRIX + "font f from \"f.bdf\" animation main on d { show \"Aj\" font f }")
            .corner(10, 8));
  }

  private Path file() {
    return folder.resolve("x.led");
  }
}
