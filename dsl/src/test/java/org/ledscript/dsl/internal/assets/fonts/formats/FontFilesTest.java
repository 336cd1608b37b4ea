package org.ledscript.dsl.internal.assets.fonts.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ledscript.dsl.internal.assets.SampleFiles.GFX_FONT;
import static org.ledscript.dsl.internal.assets.SampleFiles.L_CHARSTRING;
import static org.ledscript.dsl.internal.assets.SampleFiles.L_GLYPH;
import static org.ledscript.dsl.internal.assets.SampleFiles.MAX_FONT;
import static org.ledscript.dsl.internal.assets.SampleFiles.composite;
import static org.ledscript.dsl.internal.assets.SampleFiles.openType;
import static org.ledscript.dsl.internal.assets.SampleFiles.trueType;
import static org.ledscript.dsl.internal.assets.fonts.formats.FontOptions.NONE;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.internal.assets.SampleFiles;
import org.ledscript.dsl.internal.assets.fonts.GlyphShape;
import org.ledscript.dsl.internal.assets.fonts.Glyphs;
import org.ledscript.dsl.internal.assets.fonts.LineExtent;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.runtime.internal.model.program.Bitmap;

class FontFilesTest {
  private static final FontOptions SIZE_8 = new FontOptions(List.of(), 8, null);

  /**
   * The formats differ in padding, byte order, bit order, scan unit and the size of the metrics.
   */
  @ParameterizedTest
  @CsvSource({
    "0x10E,80000000 80000000 C0000000",
    "0x00C,80 80 C0",
    "0x000,01 01 03",
    "0x019,0080 0080 00C0",
    "0x026,00000001 00000001 00000003"
  })
  void readsPcfInEveryLayout(int format, String bits) throws BadFileException, IOException {
    Typeface font = FontFiles.read(SampleFiles.gzip(SampleFiles.pcf(format, bits)), NONE);
    assertEquals("л", characters(font));
    assertEquals("#.. #.. ##. ...", Glyphs.cell(font, 'л'));
  }

  @Test
  void readsPsfByItsTableOrElseAsThePcsCodePage() throws BadFileException {
    Typeface mapped = FontFiles.read(SampleFiles.psf1(true), NONE);
    assertEquals("xy", characters(mapped));
    assertEquals("#......#", Glyphs.cell(mapped, 'y'));
    assertEquals("#......#", Glyphs.cell(FontFiles.read(SampleFiles.psf1(false), NONE), 'ß'));
    assertEquals("#......#", Glyphs.cell(FontFiles.read(SampleFiles.psf1(false), cyrillic()), 'б'));
    Typeface wide = FontFiles.read(SampleFiles.psf2(), NONE);
    assertEquals("é", characters(wide));
    assertEquals("#.......# .#.......", Glyphs.cell(wide, 'é'));
  }

  /**
   * At size 6 the L's corners are at 0.75, 1.5 and 2.25 dots; a centre on a right edge is outside.
   */
  @ParameterizedTest
  @CsvSource({"8,#.. #.. ##.", "16,##.... ##.... ##.... ##.... ####.. ####..", "6,#. #."})
  void lightsTheDotsWhoseCentresAreInsideAnOutline(int size, String rows) throws BadFileException {
    FontOptions options = new FontOptions(List.of(), size, null);
    for (byte[] file :
        List.of(trueType(L_GLYPH), openType(L_CHARSTRING), openType("20 1D", L_CHARSTRING))) {
      assertEquals(rows, Glyphs.cell(FontFiles.read(file, options), 'L'));
    }
  }

  /**
   * Four control points at the corners of a square of 8 dots give a round shape that touches its
   * sides.
   */
  @Test
  void followsCurves() throws BadFileException {
    String round =
        "0001 0000 0000 0320 0320 0003 0000 00000000 0000 0000 0320 0000 0000 0320 0000 FCE0";
    assertEquals(
        List.of(
            "..####..",
            ".######.",
            "########",
            "########",
            "########",
            "########",
            ".######.",
            "..####.."),
        FontFiles.read(trueType(round), SIZE_8).shape('L').orElseThrow().bitmap().rows());
  }

  /** Each index format, and each image format without components. */
  @ParameterizedTest
  @CsvSource({
    "0001 0001 00000004 00000000 00000008,0302000303 8080C0",
    "0003 0002 00000004 0000 0006,0302000303 AC",
    "0002 0005 00000004 00000001 0302000303000000,AC",
    "0005 0005 00000004 00000001 0302000303000000 00000001 0001,AC",
    "0004 0006 00000004 00000001 0001 0000 0000 000B,0302000303000000 8080C0",
    "0003 0007 00000004 0000 0009,0302000303000000 AC"
  })
  void takesTheBitmapsOfATrueTypeFontWithoutOutlines(String subtable, String image)
      throws BadFileException {
    byte[] file = SampleFiles.bitmapTrueType(subtable, image);
    assertEquals("#.. #.. ##.", Glyphs.cell(FontFiles.read(file, SIZE_8), 'L'));
    assertRefused("bitmaps only of size 8", file, new FontOptions(List.of(), 9, null));
  }

  @Test
  void theLineOfAnOutlineFontIsThatOfAscii() throws BadFileException {
    Typeface font = FontFiles.read(trueType(L_GLYPH, composite(1)), SIZE_8);
    assertEquals(3, font.height());
    assertEquals(new LineExtent(-2, 1), font.shape('É').orElseThrow().litRows());
  }

  @Test
  void refusesGlyphsThatAreBuiltFromThemselvesOrMultiply() {
    assertRefused("built from itself", trueType(L_GLYPH, composite(2)), SIZE_8);
    assertRefused("built from itself", trueType(composite(2, 2), composite(1, 1)), SIZE_8);
    String[] doubling = new String[12];
    Arrays.setAll(doubling, i -> i == 0 ? L_GLYPH : composite(i, i));
    assertRefused("256 components", trueType(doubling), SIZE_8);
    assertRefused("16 levels", openType("20 1D", "20 1D"), SIZE_8);
    String[] calling = new String[10];
    Arrays.setAll(calling, i -> i == 9 ? "0B" : "%02X 1D".formatted(0x21 + i).repeat(8) + "0B");
    assertRefused("65536 steps", openType("20 1D", calling), SIZE_8);
    // Glyph 1 is the space, code 32, and here has itself as its letter and its accent.
    assertRefused("built from itself", openType("8B 8B AB AB 0E"), SIZE_8);
  }

  @Test
  void readsAllThreeVersionsOfAnMdMaxFont() throws BadFileException {
    Typeface font = FontFiles.read(c(MAX_FONT), NONE);
    assertEquals("LN", characters(font));
    assertEquals("#. #. ##", Glyphs.cell(font, 'L'));
    assertEquals(1, font.spacing());
    assertEquals(
        "Ő",
        characters(FontFiles.read(c("byte f[] = {'F', 2, 1, 0x50, 1, 0x50, 8, 1, 1};"), NONE)));
    byte[] plain = c("uint8_t f[] = {" + "0,".repeat(0xE1) + "1, 0x81};");
    assertEquals("# . . . . . . #", Glyphs.cell(FontFiles.read(plain, NONE), 'á'));
    assertEquals("б", characters(FontFiles.read(plain, cyrillic())));
  }

  @Test
  void stacksTwoArraysOrTheTwoHalvesOfOne() throws BadFileException {
    byte[] file =
        c(
            "byte up[] = {1, 1}, down[] = {2, 128, 1}; byte both[] = {2, 128, 1,"
                + "0,".repeat(127)
                + "1, 1};");
    for (List<String> arrays : List.of(List.of("up", "down"), List.of("both", "both"))) {
      Typeface font = FontFiles.read(file, new FontOptions(arrays, 0, null));
      assertEquals("\0", characters(font));
      assertEquals("#. .. .. .. .. .. .. .. .# .. .. .. .. .. .. #.", Glyphs.cell(font, 0));
    }
  }

  @Test
  void readsAGfxFontWithItsOffsets() throws BadFileException {
    Typeface font = FontFiles.read(c(GFX_FONT), NONE);
    assertEquals("LN", characters(font));
    assertEquals("#.. #.. ##. ...", Glyphs.cell(font, 'L'));
    assertEquals(
        new GlyphShape(2, -1, 1, Bitmap.ofRows(List.of(".#", ".#", "#."))),
        font.shape('N').orElseThrow());
  }

  @Test
  void passesOverTheRestOfASketch() throws BadFileException {
    String sketch =
        "#if USE_FONT\nconst char *page = R\"x(int a[] = {\")x\"; void f() { if (c == '{') { s = \"{\\\"\"; } }\n"
            + "// \\\nfontType_t hidden[] = {1, 1};\nint pins[] = {A0, 3};\n"
            + MAX_FONT
            + "#endif\n";
    assertEquals("LN", characters(FontFiles.read(c(sketch), NONE)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          fontType_t a[] = {1, 1}; fontType_t b[] = {1, 1};|2 fonts: a, b; choose one, as with 'array a'
          int a[] = {1}; int b[] = {2};|but holds a, b
          byte a[] = {1, 1|ends before this array's closing brace
          byte a[] = {3, 1};|ends at code 0
          byte a[] = {'F', 1, 48, 57, 8, 1, 1};|ends at code 49 of 57
          byte a[] = {'F', 3};|version 3
          byte a[] = {1, 300};|300, which is not a byte
          byte a[] = {1, ON};|'ON', which has no known value
          byte a[99999][99999] = {1};|more than 2097152 numbers
          byte a[] = {{{{{{{{{1}}}}}}}}};|nest deeper
          void loop() { }|no C array
          GFXfont f = {b, g, 32, 33, 8};|needs b
          byte b[] = {0}; GFXglyph g[] = {{0, 3, 3, 4, 0, 0}}; GFXfont f = {b, g, 32, 32, 8};|outside the bitmap
          wOF2|compressed web font
          GIF89a|a GIF image
          version https://git-lfs.github.com/spec/v1|git lfs pull
          """)
  void saysWhatIsWrongAndTheWayOut(String file, String words) {
    assertRefused(words, c(file), NONE);
  }

  @Test
  void refusesAnOptionThatIsMissingOrOfNoUse() {
    assertRefused("as with 'size 8'", trueType(L_GLYPH), NONE);
    assertRefused("leave out 'size'", SampleFiles.psf2(), SIZE_8);
    assertRefused("leave out 'charset'", SampleFiles.psf2(), cyrillic());
    FontOptions named = new FontOptions(List.of("other"), 0, null);
    assertRefused("leave out 'array'", SampleFiles.psf2(), named);
    assertRefused("no array named other, but holds mine", c(MAX_FONT), named);
  }

  @Test
  void refusesAFileThatIsCutShortOrUnpacksToTooMuch() throws IOException {
    assertRefused("unpacked, the file is larger", SampleFiles.gzip(new byte[(16 << 20) + 1]), NONE);
    for (byte[] whole :
        List.of(
            SampleFiles.pcf(0, "010103"),
            SampleFiles.psf2(),
            SampleFiles.gzip(SampleFiles.psf2()),
            trueType(L_GLYPH))) {
      for (int length = 5; length < whole.length; length++) {
        assertRefused("cut short", Arrays.copyOf(whole, length), whole[0] == 0 ? SIZE_8 : NONE);
      }
    }
  }

  private static void assertRefused(String words, byte[] file, FontOptions options) {
    String message =
        assertThrows(BadFileException.class, () -> FontFiles.read(file, options))
            .in(Path.of("f"))
            .fullMessage();
    assertTrue(message.contains(words), message);
  }

  private static FontOptions cyrillic() {
    return new FontOptions(List.of(), 0, Charset.forName("windows-1251"));
  }

  private static String characters(Typeface font) {
    return font.dots()
        .codePoints()
        .sorted()
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  private static byte[] c(String source) {
    return source.getBytes(ISO_8859_1);
  }
}
