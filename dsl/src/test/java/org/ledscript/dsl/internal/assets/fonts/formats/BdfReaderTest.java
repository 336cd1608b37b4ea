package org.ledscript.dsl.internal.assets.fonts.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.internal.assets.fonts.GlyphShape;
import org.ledscript.dsl.internal.assets.fonts.Glyphs;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.runtime.internal.model.program.Bitmap;

class BdfReaderTest {
  private static final String FONT =
      """
      STARTFONT 2.1
      COMMENT © nobody
      SIZE 5 75 75
      FONTBOUNDINGBOX 4 6 0 -2
      STARTPROPERTIES 4
      CHARSET_REGISTRY "ISO10646"
      CHARSET_ENCODING "1"
      FONT_ASCENT 4
      FONT_DESCENT 1
      ENDPROPERTIES
      CHARS 7
      STARTCHAR j
      ENCODING 228
      DWIDTH 3 0
      BBX 3 3 -1 -1
      BITMAP
      20
      20
      c0
      ENDCHAR
      ENDFONT
      """;

  @Test
  void placesAGlyphOnTheLineByItsBox() throws BadFileException {
    Typeface font = read(FONT);
    assertEquals(5, font.height());
    assertEquals(
        new GlyphShape(3, -1, 2, Bitmap.ofRows(List.of("..#", "..#", "##."))),
        Glyphs.of(font).get(228));
  }

  @Test
  void takesTheLineFromTheBoundingBoxIfNoPropertyGivesIt() throws BadFileException {
    assertEquals(6, read(FONT.replaceAll("FONT_.*", "")).height());
    assertEquals(6, read(FONT.replaceAll("SCENT .", "SCENT 0")).height());
    assertEquals(3, read(FONT.replaceAll("FONT(_|BOUND).*", "")).height());
  }

  @Test
  void readsTheSameHoweverTheFileWasSaved() throws BadFileException {
    Map<Integer, GlyphShape> plain = Glyphs.of(read(FONT));
    assertEquals(
        plain, Glyphs.of(read(FONT.replace("\n", " \r\n\r\n").replace(' ', '\t').strip())));
    assertEquals(plain, Glyphs.of(BdfReader.read(FONT.replace('\n', '\r').getBytes(UTF_16), null)));
  }

  @ParameterizedTest
  @CsvSource({
    "ISO8859,1,228,ä",
    "iso8859,5,228,ф",
    "ISO8859,16,170,Ș",
    "KOI8,R,228,Д",
    "microsoft,cp1251,228,д",
    "IBM,437,228,Σ",
    "JISX0201.1976,0,177,ｱ",
    "JISX0208.1983,0,9506,ア",
    "Misc,FontSpecific,228,ä"
  })
  void mapsCodesByTheFontsCharacterSet(String registry, String encoding, String code, char meant)
      throws BadFileException {
    String font =
        FONT.replace("228", code)
            .replace("\"1\"", '"' + encoding + '"')
            .replace("ISO10646", registry);
    assertEquals(Set.of((int) meant), Glyphs.of(read(font)).keySet());
  }

  @Test
  void needsNoEndMarkUnlessGlyphsAreMissing() throws BadFileException {
    String open = FONT.replace("ENDFONT", "");
    assertEquals(Set.of(228), Glyphs.of(read(open.replace("CHARS 7", ""))).keySet());
    assertEquals(Set.of(228), Glyphs.of(read(open.replace("CHARS 7", "CHARS 1"))).keySet());
  }

  @Test
  void leavesOutWhatItCannotMap() throws BadFileException {
    assertEquals(Set.of(), Glyphs.of(read(FONT.replace("ISO10646", "Klingon"))).keySet());
    assertEquals(Set.of(), Glyphs.of(read(FONT.replace("228", "-1 228"))).keySet());
  }

  @ParameterizedTest
  @CsvSource({
    "STARTFONT,OTTO,file-unreadable,1,not a BDF",
    "SIZE 5 75 75,SIZE 5 75 75 4,file-unreadable,3,4 bits",
    "DWIDTH 3,DWIDTH x,file-unreadable,14,whole number",
    "c0,cz,file-unreadable,19,hexadecimal",
    "BBX 3 3,BBX 3 4,file-unreadable,20,has 3 rows",
    "BBX 3 3,BBX 3 2,file-unreadable,19,more than the 2 rows",
    "ENDFONT,'',file-unreadable,21,ends before",
    "BBX 3 3,BBX 2000000000 3,limit-exceeded,15,256",
    "FONT_ASCENT 4,FONT_ASCENT 256,limit-exceeded,12,257"
  })
  void saysWhatIsWrongAndWhere(String good, String bad, String id, int line, String words) {
    Diagnostic fault =
        assertThrows(BadFileException.class, () -> read(FONT.replace(good, bad))).in(Path.of("f"));
    assertEquals(id, fault.id().text());
    assertEquals(line, fault.span().line());
    assertTrue(fault.message().contains(words), fault.message());
  }

  private static Typeface read(String text) throws BadFileException {
    return BdfReader.read(text.getBytes(ISO_8859_1), null);
  }
}
