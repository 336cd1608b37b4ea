package org.ledscript.dsl.internal.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.internal.tools.testing.TestRunner;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Piece;

/**
 * Orders are worked by hand from UAX #9. As in its examples, the capitals A to D stand for
 * right-to-left letters, so that this file reads in one direction.
 */
class RightToLeftTest {
  private static final String BOARD =
      """
      chain bus { chips 4 * MAX7219 }
      display m: matrix on bus { font mine }
      font mine extends standard {
        glyph "\u05D0" { |#| |#| |#| }  glyph "\u05D1" { |###| }
        glyph "\u05D2" { |##| }  glyph "\u05D3" { |#.#| }  glyph "\u05B8" { |.| |#| }
        glyph "\u0633" { |#| }  glyph "\u0645" { |##| }  glyph "\uFEB3" { |#| }  glyph "\uFEE2" { |##| }
      }
      allow "unused" because "each test uses some"
      const days = ["\u05D0\u05D1!", "\u05D2 \u05D3"]
      const mixed = ["go!", "\u05D0\u05D1!"]
      input i: 0 .. 1
      input n: -9 .. 9
      input t: text 4
      input hebrew: text 4 chars "\u05D0\u05D1"
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "AB"                        | BA
      "AB CD!"                    | !DC BA
      "go AB CD!"                 | go DC BA!
      "AB go on CD"               | DC go on BA
      "AB 12:30 C"                | C 12:30 BA
      "A (B) [C] <D>"             | <D> [C] (B) A
      "A «B»"                     | «B» A
      "A (x)"                     | (x) A
      "AB ", n, " CD"             | DC # BA
      "AB ", n, ":", zeros(n, 2)  | #:# BA
      n, " AB"                    | BA #
      "AB ", -5                   | -5 BA
      "AB ", t, " C"              | C ? BA
      "A", blank(":"), "B"        | B{:}A
      pad("AB", 4), "C"           | C  BA
      days[i], " ", n             | # <!BA/D C>
      mixed[i]                    | <go!/!BA>
      "A", i == 0 ? ", " : ": ", "B" | B< :/ ,>A
      "AB" stacked up             | AB
      "A\\u05B8B"                 | BA\u05B8
      "\\u200Fgo AB"              | BA go
      "\\u202DAB (C)"             | AB (C)
      """)
  void contentIsSetInVisualOrder(String content, String leftToRight) {
    String script = BOARD + "animation main on m { scroll " + hebrew(content) + " }";
    Drawing.Scroll scroll =
        (Drawing.Scroll) Scripted.program(script).animations().get(0).body().get(0);
    assertEquals(
        hebrew(leftToRight),
        scroll.content().pieces().stream()
            .map(RightToLeftTest::describe)
            .collect(Collectors.joining()));
  }

  @Test
  void theFirstLetterIsOnTheRightAndATestExpectsItThere() throws IOException {
    String script =
        BOARD
            + hebrew(
                "animation main on m { show \"AB\" } test \"t\" { start main expect m \"AB\" }");
    assertEquals("0:###.#/....#/....# end:0", Scripted.play(script).dots(5, 3));
    Compilation compilation = Scripted.compile(script);
    assertTrue(TestRunner.run(compilation.program(), compilation.tests().get(0)).passed());
  }

  @ParameterizedTest
  @CsvSource({
    "\"\\u0633\\u0645\", text-joining",
    "hebrew, text-direction",
    "\"\\uFEB3\\uFEE2\", ''",
    "blank(hebrew), ''",
    "t, ''"
  })
  void whatCannotBePutRightGetsAWarning(String content, String id) {
    assertEquals(
        id.isEmpty() ? List.of() : List.of(id),
        Scripted.compile(BOARD + "animation main on m { scroll " + content + " }")
            .diagnostics()
            .stream()
            .map(found -> found.id().text())
            .toList());
  }

  /** Leaves the letters of escapes alone. */
  private static String hebrew(String text) {
    return Pattern.compile("\\\\u.{4}|([A-D])")
        .matcher(text)
        .replaceAll(
            found ->
                found.group(1) == null
                    ? "$0"
                    : Character.toString(0x05D0 + found.group(1).charAt(0) - 'A'));
  }

  private static String describe(Piece piece) {
    if (piece instanceof Piece.Blank blank) {
      return "{" + describe(blank.piece()) + "}";
    } else if (piece instanceof Piece.Choice choice) {
      return choice.options().stream()
          .map(option -> describe(option.get(0)))
          .collect(Collectors.joining("/", "<", ">"));
    }
    return piece instanceof Piece.Text text
        ? text.text()
        : piece instanceof Piece.Number ? "#" : "?";
  }
}
