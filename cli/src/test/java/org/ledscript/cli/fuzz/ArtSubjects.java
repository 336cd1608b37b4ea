package org.ledscript.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.ledscript.dsl.internal.assets.fonts.DisplayFont;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.assets.fonts.formats.FontFiles;
import org.ledscript.dsl.internal.assets.fonts.formats.FontOptions;
import org.ledscript.dsl.internal.assets.images.ImageFiles;
import org.ledscript.dsl.internal.assets.images.ImageOptions;
import org.ledscript.runtime.internal.model.board.DisplayKind;

/** The readers of fonts and images. */
final class ArtSubjects {
  private static final int MOST_SHOWN = 300;
  private static final String BDF =
      """
      STARTFONT 2.1
      FONT -a-b-c-r-n--5-50-75-75-c-40-ISO8859-5
      SIZE 5 75 75
      FONTBOUNDINGBOX 4 6 0 -2
      CHARSET_REGISTRY "ISO10646"
      FONT_ASCENT 4
      FONT_DESCENT 1
      STARTCHAR j
      ENCODING 106
      DWIDTH 3 0
      BBX 3 2 -1 -1
      BITMAP
      20
      C0
      ENDCHAR
      ENDFONT
      """;

  private ArtSubjects() {}

  static Fuzz.Subject bdf() {
    return font(0, texts(BDF));
  }

  /** Takes the em for an outline font, or else 0. */
  static Fuzz.Subject font(int size, List<byte[]> seeds) {
    return new Fuzz.Subject(
        bytes -> {
          Typeface typeface = FontFiles.read(bytes, new FontOptions(List.of(), size, null));
          List<Integer> shown = typeface.dots().codePoints().limit(MOST_SHOWN).boxed().toList();
          for (DisplayKind kind : DisplayKind.values()) {
            new DisplayFont("f", typeface, kind, typeface.line(), false, fault -> {}).face(shown);
          }
        },
        seeds);
  }

  /** The files in a folder that are named for a subject. */
  static List<byte[]> samples(Path folder, String subject) throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (int i = 0; i == 0 || Files.exists(folder.resolve(subject + "." + i)); i++) {
      seeds.add(Files.readAllBytes(folder.resolve(subject + "." + i)));
    }
    return seeds;
  }

  static Fuzz.Subject image(String format) throws IOException {
    List<byte[]> seeds =
        switch (format) {
          case "pbm" -> texts("P1\n# a\n3 2\n0 1 1\n101\n", "P4 9 2\nabcd");
          case "xbm" ->
              texts(
                  "/* a */\n#define a_width 9\n#define a_height 1\nstatic char a_bits[] = {0xfe, 1};");
          default -> encoded(format);
        };
    return image(seeds);
  }

  static Fuzz.Subject image(List<byte[]> seeds) {
    return new Fuzz.Subject(
        bytes ->
            Fuzz.require(
                !ImageFiles.read(bytes, ImageOptions.NONE).pictures().isEmpty(),
                "an image has a frame"),
        seeds);
  }

  private static List<byte[]> texts(String... texts) {
    return Stream.of(texts).map(text -> text.getBytes(ISO_8859_1)).toList();
  }

  private static List<byte[]> encoded(String format) throws IOException {
    List<byte[]> files = new ArrayList<>();
    for (int type :
        List.of(
            BufferedImage.TYPE_BYTE_BINARY,
            BufferedImage.TYPE_BYTE_GRAY,
            BufferedImage.TYPE_INT_RGB)) {
      BufferedImage image = new BufferedImage(5, 3, type);
      image.setRGB(1, 1, -1);
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      ImageIO.write(image, format, file);
      files.add(file.toByteArray());
    }
    return files;
  }
}
