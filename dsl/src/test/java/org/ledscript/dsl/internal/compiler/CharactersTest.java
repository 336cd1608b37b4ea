package org.ledscript.dsl.internal.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.simulator.session.Playback;

/** Points, accents, and which glyphs a program carries. */
class CharactersTest {
  @ParameterizedTest
  @CsvSource({
    "28.0-3.5, 6D FF 7E 01 F9 5B",
    ".5, 80 5B",
    "1..2, B0 80 6D",
    "21.5°C, 6D B0 5B 63 4E"
  })
  void aPointCostsNoDigit(String text, String registers) throws IOException {
    byte[] sent = new byte[16];
    new Playback(
            Scripted.program(Scripted.DIGITS + "animation main on d { show \"" + text + "\" }"))
        .sendTo((chain, control, word) -> sent[word[0]] = word[1])
        .start(0)
        .playToEnd();
    StringJoiner leftToRight = new StringJoiner(" ");
    for (int register = 8; register >= 1; register--) {
      leftToRight.add(HexFormat.of().withUpperCase().toHexDigits(sent[register]));
    }
    assertEquals("00 ".repeat(8 - registers.split(" ").length) + registers, leftToRight.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ":" segments "g" | "12:34"       | ___12-34
      ":" segments "g" | "1.2:3"       | ____1.2-3
      ":" segments "p" | "1:2"         | _____1_.2
      "." segments "g" | n             | _____1-5
      "," segments "g" | n, ",", n     | ___1.5-1.5
      """)
  void aPointThatTheScriptDefinesTakesItsOwnDigit(String glyph, String content, String digits) {
    String script =
        Scripted.DIGITS
            + "input n: 0.0 .. 9.9 = 1.5 font f extends standard { glyph %s } animation main on d { show %s font f }";
    assertEquals(
        "0:" + digits + " end:0", Scripted.play(script.formatted(glyph, content)).digits());
  }

  @Test
  void aPointThatTheScriptDefinesCountsTowardsTheWidth() {
    String script =
        Scripted.DIGITS
            + "font f extends standard { glyph \":\" segments \"g\" } animation main on d { show \"1234:5678\" font f }";
    assertEquals(
        "this is 9 digits wide, and 'd' is 8 digits wide",
        Scripted.compile(script).diagnostics().get(0).message());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Hello\u00C5", "HelloA\u030A", "HelloA\\u030A", "Hello\u212B"})
  void anAccentedLetterIsOneGlyphHoweverItIsComposed(String text) {
    String script =
        "chain bus { chips HCMS-3916 } display c: characters on bus animation main on c { scroll \"%s\" every 1 ms }";
    Program program = Scripted.program(script.formatted(text));
    assertEquals(
        List.of(new Piece.Text("Hello\u00C5")),
        ((Drawing.Scroll) program.animations().get(0).body().get(0)).content().pieces());
    // Eight cells and six glyphs.
    assertEquals("0: end:14", Scripted.play(program).film(frame -> ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      0 .. 2        | "Привет", n  | 012Пвеирт
      10 .. 12      | n            | 012
      -1 .. 1       | pad(n, 2)    | ` -01`
      0.0 .. 0.2    | n            | .012
      0 .. 1000000  | n            | 0123456789
      10 .. 11      | hex(n, 2)    | 0AB
      """)
  void onlyGlyphsThatCanShowAreKept(String range, String content, String kept) {
    Program program =
        Scripted.program(
            Scripted.MATRIX
                + "input n: "
                + range
                + " animation main on m { scroll "
                + content
                + " }");
    Face face = ((Drawing.Scroll) program.animations().get(0).body().get(0)).content().face();
    assertEquals(
        kept,
        face.glyphs().keySet().stream()
            .sorted()
            .map(Character::toString)
            .collect(Collectors.joining()));
  }

  @Test
  void theWidestNumberIsFoundInAnyRange() {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      int[] widths = random.ints(10, 1, 5).toArray();
      int min = random.nextInt(3000) - 1500;
      int max = min + 1 + random.nextInt(1 << random.nextInt(12));
      String glyphs =
          IntStream.range(0, 10)
              .mapToObj(d -> "glyph \"" + d + "\" { |" + "#".repeat(widths[d]) + "| }")
              .collect(Collectors.joining(" "));
      int widest =
          IntStream.rangeClosed(min, max)
              .map(n -> Integer.toString(n).chars().map(c -> c == '-' ? 2 : widths[c - '0']).sum())
              .max()
              .orElseThrow();
      String script =
          Scripted.MATRIX
              + "font f { spacing 0 glyph \"-\" { |##| } %s } input n: %d .. %d animation a on m { show \"----\", n font f }"
                  .formatted(glyphs, min, max);
      String message = Scripted.compile(script).diagnostics().get(0).message();
      assertTrue(message.contains(" " + (8 + widest) + " dots wide, and"), script + ": " + message);
    }
  }
}
