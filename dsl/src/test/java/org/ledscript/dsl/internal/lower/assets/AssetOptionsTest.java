package org.ledscript.dsl.internal.lower.assets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.internal.assets.SampleFiles;
import org.ledscript.dsl.internal.assets.images.Pngs;
import org.ledscript.dsl.internal.lower.wiring.Rig;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Program;

class AssetOptionsTest {
  private static final String BOARD = "chain bus { chips 4 * MAX7219 } display d: matrix on bus\n";
  private static final String BASE =
      "font base { glyph \"i\" { |#| |.| } glyph \"m\" { |#.#| |.#.| } }\n";

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeTheFiles() throws IOException {
    file = folder.resolve("x.led");
    Files.write(
        folder.resolve("f.ttf"),
        SampleFiles.trueType(SampleFiles.L_GLYPH, SampleFiles.composite(1)));
    Files.write(
        folder.resolve("bad.ttf"),
        SampleFiles.trueType(SampleFiles.L_GLYPH, "0001 0000 0000 0000 0000 0063"));
    Files.writeString(
        folder.resolve("art.h"),
        SampleFiles.C_ART + " byte rows[][8] = {{0xC0, B1000000}}; byte cols[] = {1, 2, 3, 0};");
    Files.write(folder.resolve("moving.png"), SampleFiles.animatedPng(0, 0));
    png("red.png", 2, "FF0000 000000 FF0000", 3);
    png("pale.png", 2, "FFFF00 FFFFFF FFFF00", 3);
    png("face.png", 6, "FFFFFF00 000000FF FF0000FF", 3);
    png("sheet.png", 0, "00FF00 FF00FF 000000 00FF00", 12);
  }

  @ParameterizedTest
  @CsvSource({
    "scale 2,##..##..## ##..##..## ......##.. ......##..",
    "'scale 1, 2',#.#.#..... #.#.#..... ...#...... ...#......",
    "scale 2 spacing 0,####..##.. ####..##.. ....##.... ....##....",
    "bold,##.####... ....##.... .......... ..........",
    "monospace,.#..#.#... .....#.... .......... ..........",
    "bold scale 2,####..#### ####..#### ........## ........##",
    "scale 2 bold,###..###.# ###..###.# .......### .......###",
    "'glyph \"i\" { |##| } scale 2',####..##.. ####..##.. ........## ........##",
    "'glyph \"i\" overhang right 2 top 1 { |..#| |#..| }',..#....... #.#.#..... ...#...... .........."
  })
  void aDerivedFontChangesEveryGlyph(String members, String rows) {
    assertEquals(
        rows, corner(BASE + "font f extends base { " + members + " }", "\"im\" font f", 10, 4));
  }

  @Test
  void aFontFromAFileCanBeExtendedAndBringsOnlyWhatIsShown() {
    String fonts =
        "font t from \"f.ttf\" size 8 font f extends t { spacing 1 glyph \"x\" { |#| } }";
    assertEquals("#...# #.... ##... .....", corner(fonts, "\"Lx\" font f", 5, 4));
    assertEquals("#.... #.... ##..# ..... .....", corner(fonts, "\"Éx\" font f", 5, 5));
    Program program =
        new Rig(file, BOARD + fonts + "animation main on d { show \"L\" font f }").program;
    assertEquals(
        List.of(Set.of((int) 'L')),
        program.find(program.animations().get(0).body(), Drawing.Show.class).stream()
            .map(show -> show.content().face().glyphs().keySet())
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"red.png\"|#.#",
        "\"red.png\" lit dark|.#.",
        "\"red.png\" lit opaque|###",
        "\"pale.png\"|.#.",
        "\"face.png\" lit bright|..#",
        "\"face.png\" lit dark|.#.",
        "\"face.png\" lit opaque|.##",
        "\"face.png\" inverted lit bright|##.",
        "\"sheet.png\" frames 4|.#. / #.# / ... / .#.",
        "\"sheet.png\" size 4, 1|#..#",
        "\"sheet.png\" size 2, 1 frames 2|#. / .#",
        "\"art.h\" array IMAGES|##...... #....... ........ ........ ........ ........ ........ .......# / .#...... ........ ........ ........ ........ ........ ........ ........",
        "\"art.h\" array rows|##...... .#...... ........ ........ ........ ........ ........ ........",
        "\"art.h\" array cols columns 2|#. .# .. .. .. .. .. .. / #. #. .. .. .. .. .. .."
      })
  void theOptionsOfAnImageChooseItsDots(String source, String frames) {
    Program program =
        new Rig(file, BOARD + "image i from " + source + " animation main on d { show i }").program;
    Piece.Picture picture =
        program.find(program.animations().get(0).body(), Piece.Picture.class).get(0);
    assertEquals(
        frames,
        picture.image().frames().stream()
            .map(frame -> String.join(" ", frame.rows()))
            .collect(Collectors.joining(" / ")));
    assertEquals(List.of(), Rig.findings(file, "image i from " + source));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          image i from "face.png" => image-ambiguous ["face.png"]
          image i from "red.png" inverted inverted => duplicate-name [inverted]
          image i from "red.png" frames 0 => out-of-range [0]
          image i from "red.png" frames 2 => file-unreadable ["red.png"] cannot read "red.png": it is 3 pixels wide
          image i from "moving.png" frames 3 => file-unreadable ["moving.png"] cannot read "moving.png": it has 3 frames
          image i from "red.png" size 4, 1 => file-unreadable ["red.png"] cannot read "red.png": it is 3 by 1 pixels
          image i from "red.png" columns 3 => file-unreadable ["red.png"] cannot read "red.png": it is a PNG image, and 'columns'
          image i from "art.h" => file-unreadable ["art.h"] cannot read "art.h": it holds 3 arrays: IMAGES, rows, cols
          image i from "art.h" array cols => file-unreadable ["art.h"] cannot read "art.h", line 1: the array cols has 4 bytes
          font f from "art.h" charset "klingon" => unknown-name [charset "klingon"]
          font f from "f.ttf" size 300 => out-of-range [300]
          font f from "bad.ttf" size 8 animation a on d { show "É" font f } => file-unreadable ["bad.ttf"] cannot read "bad.ttf": glyph 2
          font f from "f.ttf" size 16 animation a on d { show "LÉ" font f } => does-not-fit
          font f extends standard { scale 40 } => limit-exceeded [scale 40] the line would be 280 dots high
          font f extends standard { scale 60, 1 } animation a on d { scroll "M" font f } => limit-exceeded [f] a glyph would be 300
          font f extends standard { bold bold } => duplicate-name [bold]
          font f { glyph "a" overhang left 2 { |#| } } => out-of-range ["a"]
          font f { glyph "a" overhang top 0 top 0 { |#| } } => duplicate-name [top 0]
          """)
  void aMistakeGivesOneMessage(String script, String finding) {
    Rig.assertOneFinding(finding, file, BOARD + script);
  }

  private String corner(String declarations, String content, int width, int height) {
    return new Rig(file, BOARD + declarations + " animation main on d { show " + content + " }")
        .corner(width, height);
  }

  private void png(String name, int colourType, String row, int width) throws IOException {
    Files.write(
        folder.resolve(name),
        Pngs.file(width, 1, 8, colourType, Pngs.chunk("IDAT", Pngs.row(row))));
  }
}
