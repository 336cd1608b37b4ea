package org.ledscript.dsl.internal.assets.images;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ledscript.dsl.internal.io.BadFileException;

/** One picture, saved by another program in each form that image editors offer. */
@Tag("tools")
class ImageMagickTest {
  private static final String PICTURE = "##.......\n#.#.....#\n....#....";

  @TempDir Path folder;

  @BeforeEach
  void drawThePicture() throws IOException {
    Files.writeString(
        folder.resolve("in.pbm"), "P1 9 3\n" + PICTURE.replace('#', '0').replace('.', '1') + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "png:-",
        "png8:-",
        "png24:-",
        "png32:-",
        "png64:-",
        "-interlace PNG png24:-",
        "+level 35%,65% -define png:color-type=0 -define png:bit-depth=8 png:-",
        "+level 35%,65% -define png:color-type=0 -define png:bit-depth=16 png:-",
        "+level 35%,65% -alpha on -define png:color-type=4 png:-",
        "-negate -transparent white png8:-",
        "-negate -transparent white png24:-",
        "-negate -transparent white png32:-",
        "-negate -transparent white -define png:color-type=0 -define png:bit-depth=8 png:-",
        "-negate -transparent white -define png:color-type=4 png:-",
        "bmp2:-",
        "bmp3:-",
        "-type TrueColor bmp3:-",
        "-type TrueColor -define bmp:subtype=RGB565 bmp:-",
        "+level-colors navy,yellow -type Palette -compress None bmp3:-",
        "+level-colors navy,yellow -type Palette -compress RLE bmp3:-",
        "-type TrueColorAlpha bmp:-",
        "-negate -transparent white -type TrueColorAlpha bmp:-",
        "gif:-",
        "-negate -transparent white gif:-",
        "pbm:-",
        "-compress None pbm:-",
        "xbm:-"
      })
  void readsTheSamePictureFromEveryForm(String options) throws Exception {
    assertEquals(List.of(PICTURE), convert("in.pbm " + options));
  }

  @Test
  void anOptimisedGifIsNotTakenForATransparentOne() throws Exception {
    assertEquals(
        List.of(PICTURE, ".......##\n#.....#.#\n....#....", PICTURE),
        convert("in.pbm ( in.pbm -flop ) in.pbm -layers Optimize gif:-"));
  }

  private List<String> convert(String arguments)
      throws IOException, InterruptedException, BadFileException {
    List<String> command = new ArrayList<>(List.of("convert"));
    command.addAll(List.of(arguments.split(" ")));
    Process process = new ProcessBuilder(command).directory(folder.toFile()).start();
    byte[] file = process.getInputStream().readAllBytes();
    assertEquals(0, process.waitFor());
    return ImageFiles.read(file, ImageOptions.NONE).pictures().stream()
        .map(Object::toString)
        .toList();
  }
}
