package org.ledscript.dsl.internal.assets.fonts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.eclipse.xtext.resource.XtextResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.ledscript.dsl.internal.ast.Declaration;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.dsl.internal.lower.assets.Assets;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.wiring.Rig;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.dsl.internal.parse.ScriptResources;
import org.ledscript.dsl.internal.tools.formatting.Formatting;
import org.ledscript.runtime.internal.model.board.DisplayKind;

class BuiltInFontTest {
  private static final Typeface FONT = BuiltInFont.STANDARD.typeface();
  private static final Map<Integer, GlyphShape> DOTS = Glyphs.of(FONT);
  private static final Path FILE = Path.of("standard.led");

  @ParameterizedTest
  @CsvSource({
    "ASCII,0x20,0x7E",
    "Latin-1,0xA0,0xFF",
    "Latin Extended-A,0x100,0x17F",
    "Greek,0x384,0x3CE",
    "Cyrillic,0x400,0x45F",
    "Katakana,0x30A0,0x30FF",
    "half-width Katakana,0xFF61,0xFF9F",
    "euro,0x20AC,0x20AC",
    "arrows,0x2190,0x2199"
  })
  void coversEveryCharacterThatAStringCanHold(String block, int first, int last) {
    List<String> missing =
        IntStream.rangeClosed(first, last)
            .filter(c -> Character.isDefined(c) && !DOTS.containsKey(c))
            .mapToObj(Character::toString)
            .filter(text -> Normalizer.isNormalized(text, Normalizer.Form.NFC))
            .toList();
    assertEquals(List.of(), missing, block);
  }

  @ParameterizedTest
  @CsvSource({"SMALL,5,0xB0,0xB0", "NARROW,7,0xB0,0xB0", "TALL,8,0xA0,0xFF"})
  void theOthersCoverAsciiAndMoreWithNoTwoCharactersAlike(
      BuiltInFont font, int height, int first, int last) {
    Map<Integer, GlyphShape> dots = Glyphs.of(font.typeface());
    assertEquals(height, font.typeface().height());
    assertEquals(
        IntStream.concat(IntStream.rangeClosed(' ', '~'), IntStream.rangeClosed(first, last))
            .boxed()
            .toList(),
        List.copyOf(dots.keySet()));
    Map<GlyphShape, Integer> seen = new HashMap<>();
    dots.forEach(
        (c, shape) -> {
          assertEquals(Character.isSpaceChar(c), shape.bitmap().litCount() == 0);
          assertTrue(Character.isSpaceChar(c) || seen.put(shape, c) == null, Character.toString(c));
        });
  }

  @Test
  void theTallFontHasTrueDescenders() {
    Map<Integer, GlyphShape> dots = Glyphs.of(BuiltInFont.TALL.typeface());
    IntStream.rangeClosed('a', 'z')
        .forEach(c -> assertEquals("gjpqy".indexOf(c) < 0 ? 7 : 8, dots.get(c).litRows().bottom()));
  }

  @Test
  void aTimeWithSecondsFitsFourModulesInTheNarrowFont() {
    assertEquals(
        List.of(),
        Rig.findings(
            FILE,
            "chain bus { chips 4 * MAX7219 } display d: matrix on bus { font narrow }"
                + " animation main on d { show \"12:34:56\" }"));
  }

  @Test
  void everyGlyphFitsACellAndOnlySpacesAreBlank() {
    DisplayFont cells = Glyphs.on(DisplayKind.CHARACTERS, FONT);
    DisplayFont digits = Glyphs.on(DisplayKind.DIGITS, FONT);
    DOTS.keySet()
        .forEach(
            c ->
                assertFalse(
                    cells.overflowsCell(c) || cells.isBlank(c) || digits.isBlank(c),
                    Character.toString(c)));
    IntStream.rangeClosed(' ', '~')
        .forEach(c -> assertTrue(digits.glyph(c).isPresent(), Character.toString(c)));
  }

  @Test
  void noTwoLettersOfOneAlphabetLookAlike() {
    Map<List<Object>, Integer> seen = new HashMap<>();
    // Unicode has two code points for the barred D.
    IntStream.range(0, 0x500)
        .filter(c -> Character.isLetterOrDigit(c) && c != 'Đ' && DOTS.containsKey(c))
        .forEach(
            c ->
                assertNull(
                    seen.put(List.of(Character.UnicodeScript.of(c), DOTS.get(c)), c),
                    Character.toString(c)));
  }

  /**
   * Scripts are laid out by these widths. A new glyph is added to the file; no line ever changes.
   */
  @ParameterizedTest
  @EnumSource
  void aReleasedGlyphKeepsItsWidth(BuiltInFont font) throws IOException {
    Map<Integer, GlyphShape> dots = Glyphs.of(font.typeface());
    Map<Integer, Integer> released = new TreeMap<>();
    try (InputStream in = getClass().getResourceAsStream(font.text() + "-widths.txt")) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        line.substring(3, line.length() - 1)
            .codePoints()
            .forEach(c -> released.put(c, line.charAt(0) - '0'));
      }
    }
    assertEquals(released.keySet(), new TreeSet<>(dots.keySet()));
    released.forEach(
        (c, width) -> assertEquals(width, dots.get(c).advance(), Character.toString(c)));
    "0123456789"
        .chars()
        .forEach(digit -> assertEquals(released.get((int) '0'), released.get(digit)));
  }

  /** Table 15 of the MAX6951's data sheet, with D as b, c, d, e and g. */
  @Test
  void hexadecimalDigitsHaveTheChipsOwnSegments() {
    int[] table = {
      0x7E, 0x30, 0x6D, 0x79, 0x33, 0x5B, 0x5F, 0x70, 0x7F, 0x7B, 0x77, 0x1F, 0x4E, 0x3D, 0x4F, 0x47
    };
    assertArrayEquals(table, "0123456789ABCDEF".chars().map(c -> FONT.segments().get(c)).toArray());
  }

  @ParameterizedTest
  @EnumSource
  void theCompilerReadsTheFileAsTheShortCutDoes(BuiltInFont font) {
    XtextResource script =
        Compiler.parse(FILE, font.source().replace("font standard", "font copy"));
    assertFalse(script.getParseResult().hasSyntaxErrors());
    Reporter reporter = new Reporter();
    List<Declaration> declarations = ScriptResources.declarations(script);
    Assets art = new Assets(Context.of(declarations, reporter));
    assertEquals(List.of(), reporter.diagnostics());
    Typeface copy = art.typeface((FontDeclaration) declarations.get(0)).orElseThrow();
    assertEquals(Glyphs.of(font.typeface()), Glyphs.of(copy));
    assertEquals(font == BuiltInFont.STANDARD ? FONT.segments() : Map.of(), copy.segments());
  }

  @ParameterizedTest
  @EnumSource
  void theFileIsFormatted(BuiltInFont font) {
    assertEquals(Optional.of(font.source()), Formatting.format(FILE, font.source()).text());
  }
}
