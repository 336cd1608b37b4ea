package org.ledscript.dsl.internal.assets.images;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ledscript.dsl.internal.assets.SampleFiles;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.runtime.internal.model.program.Bitmap;

class ImageFilesTest {
  private static final int WHITE = 0xFFFFFFFF;
  private static final int BLACK = 0xFF000000;

  @ParameterizedTest
  @ValueSource(strings = {"png", "gif", "bmp"})
  void lightsWhatIsBrighterThanHalf(String format) throws IOException, BadFileException {
    byte[] file = encode(format, BufferedImage.TYPE_INT_RGB, WHITE, 0x7F7F7F, 0x808080, 0x0000FF);
    assertEquals(List.of("#.#."), frames(file));
  }

  @Test
  void takesGreyAsItIsStored() throws IOException, BadFileException {
    BufferedImage grey = new BufferedImage(3, 1, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setSamples(0, 0, 3, 1, 0, new int[] {80, 127, 128});
    assertEquals(List.of("..#"), frames(encode("png", grey)));
  }

  @Test
  void lightsWhatIsOpaqueOnlyIfSomethingIsTransparent() throws IOException, BadFileException {
    int argb = BufferedImage.TYPE_INT_ARGB;
    assertEquals(List.of("##."), frames(encode("png", argb, BLACK, WHITE, 0x00FFFFFF)));
    assertEquals(List.of(".#."), frames(encode("png", argb, BLACK, WHITE, BLACK)));
  }

  /** Two pixels: a black one, and one of the colour that tRNS makes transparent. */
  @ParameterizedTest
  @CsvSource({
    "1,0,40,0001",
    "2,0,20,0002",
    "4,0,0F,000F",
    "8,0,00F0,00F0",
    "16,0,0000 F001,F001",
    "8,2,000000 F0F1F2,00F0 00F1 00F2",
    "16,2,000000000000 F000F001F002,F000 F001 F002"
  })
  void knowsTheTransparentColourAtEveryDepth(int depth, int type, String row, String key)
      throws BadFileException {
    byte[] file =
        Pngs.file(
            2,
            1,
            depth,
            type,
            Pngs.chunk("tRNS", Pngs.hex(key)),
            Pngs.chunk("IDAT", Pngs.row(row)));
    assertEquals(List.of("#."), frames(file));
  }

  @ParameterizedTest
  @CsvSource({"0,0,##. #.# ..#", "0,1,##. ### .##", "1,1,##. ### ...", "2,0,##. #.# .#."})
  void buildsAnAnimatedPngsFramesByTheirDisposalAndBlending(
      int disposal, int blend, String expected) throws BadFileException {
    byte[] file = SampleFiles.animatedPng(disposal, blend);
    assertEquals(List.of(expected.split(" ")), frames(file));
    assertEquals(List.of(250, 70, 100), ImageFiles.read(file, ImageOptions.NONE).delaysMs());
    assertEquals(DiagnosticId.FILE_UNREADABLE, refusal(Arrays.copyOf(file, file.length - 50)).id());
  }

  /** Noise fills the table of codes several times over. ImageIO writes it interlaced. */
  @ParameterizedTest
  @ValueSource(ints = {2, 16, 256})
  void unpacksALargeGif(int shades) throws IOException, BadFileException {
    int[] grey =
        new Random(shades).ints(300 * 200, 0, shades).map(n -> n * 255 / (shades - 1)).toArray();
    BufferedImage image = new BufferedImage(300, 200, BufferedImage.TYPE_BYTE_GRAY);
    image.getRaster().setSamples(0, 0, 300, 200, 0, grey);
    assertEquals(
        List.of(Bitmap.of(300, 200, (x, y) -> grey[y * 300 + x] > 127)),
        ImageFiles.read(encode("gif", image), ImageOptions.NONE).pictures());
  }

  /** The rows are stored as 0, 2, 1. The 3-bit codes are clear, 0, 1, 0 and end. */
  @Test
  void readsAnInterlacedGifOfFewerRowsThanPasses() throws BadFileException {
    String hex =
        "474946383961"
            + "01000300800000"
            + "000000FFFFFF"
            + "2C000000000100030040"
            + "02024450003B";
    assertEquals(List.of(".\n.\n#"), frames(HexFormat.of().parseHex(hex)));
  }

  /** Three dots wide. Each frame is a white dot, one further right, with this disposal code. */
  @ParameterizedTest
  @CsvSource({"1,#.. ##. ###", "2,#.. .#. ..#", "3,#.. .#. ..#"})
  void buildsAGifsFramesByTheirDisposal(int disposal, String expected) throws BadFileException {
    StringBuilder hex = new StringBuilder("474946383961" + "03000100800000" + "000000FFFFFF");
    for (int x = 0; x < 3; x++) {
      hex.append(String.format("21F904%02X%02X000000", disposal << 2, x * 7));
      hex.append(String.format("2C%02X0000000100010000", x)).append("02024C0100");
    }
    byte[] file = HexFormat.of().parseHex(hex + "3B");
    assertEquals(List.of(expected.split(" ")), frames(file));
    assertEquals(List.of(100, 70, 140), ImageFiles.read(file, ImageOptions.NONE).delaysMs());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "P1\n# by hand\n9 2\n0 1 1 1 1 1 1 1 0\r\n101111111",
        "P4 9 # wide\n2\n\u007F\u0000\u00BF\u0080",
        "/* { */\n#define a_width 9\n#define a_height 2\nchar a_bits[] = {0xfe,0x00,\n0xFD,1,};",
        "#define a_width 9\n#define a_height 2\nstatic short a_bits[] = { 0x00fe, 0x01fd };"
      })
  void readsPbmAndXbmWithBlackAsDark(String file) throws BadFileException {
    assertEquals(List.of("#.......#\n.#......."), frames(file.getBytes(ISO_8859_1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "P1 2 2 0 1 0|file-unreadable|ends before",
        "P1 2 1 0 2|file-unreadable|neither 0 nor 1",
        "P4 0 5 |file-unreadable|0 by 5",
        "P4 99999999999 99999999999 |limit-exceeded|16384",
        "P4 1025 1024 |limit-exceeded|1048576",
        "#define a_width 8 #define a_height 2 {1}|file-unreadable|needs 2",
        "#define a_width 8 #define a_height 1 {256}|file-unreadable|8-bit",
        "#define a_width 90000 #define a_height 90000 {1}|limit-exceeded|90000",
        "\u00FF\u00D8\u00FF\u00E0|file-unreadable|JPEG",
        "<svg/>|file-unreadable|SVG",
        "<!DOCTYPE html><svg/>|file-unreadable|web page",
        "STARTFONT 2.1|file-unreadable|a BDF font",
        "plain words|file-unreadable|known format"
      })
  void saysWhatIsWrong(String file, String id, String words) {
    Diagnostic fault = refusal(file.getBytes(ISO_8859_1));
    assertEquals(id, fault.id().text());
    assertTrue(fault.message().contains(words), fault.message());
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "gif", "bmp"})
  void refusesAFileThatIsCutShort(String format) throws IOException {
    byte[] whole = encode(format, BufferedImage.TYPE_INT_RGB, WHITE, BLACK);
    for (int length = 0; length < whole.length / 2; length++) {
      assertEquals(DiagnosticId.FILE_UNREADABLE, refusal(Arrays.copyOf(whole, length)).id());
    }
  }

  @Test
  void refusesAHugePngByItsHeader() throws IOException {
    byte[] file = encode("png", BufferedImage.TYPE_INT_RGB, WHITE);
    ByteBuffer.wrap(file).putInt(16, 40_000).putInt(20, 40_000);
    assertEquals(DiagnosticId.LIMIT_EXCEEDED, refusal(file).id());
  }

  private static Diagnostic refusal(byte[] file) {
    return assertThrows(BadFileException.class, () -> ImageFiles.read(file, ImageOptions.NONE))
        .in(Path.of("f"));
  }

  private static List<String> frames(byte[] file) throws BadFileException {
    return ImageFiles.read(file, ImageOptions.NONE).pictures().stream()
        .map(Object::toString)
        .toList();
  }

  private static byte[] encode(String format, int type, int... row) throws IOException {
    BufferedImage image = new BufferedImage(row.length, 1, type);
    image.setRGB(0, 0, row.length, 1, row, 0, row.length);
    return encode(format, image);
  }

  private static byte[] encode(String format, BufferedImage image) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertTrue(ImageIO.write(image, format, out));
    return out.toByteArray();
  }
}
