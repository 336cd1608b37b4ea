package org.ledscript.dsl.internal.diagnostics.print;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Span;

class TextPrinterTest {
  @TempDir Path folder;

  private Diagnostic at(int line, int column, int endLine, int endColumn) {
    Span span = new Span(folder.resolve("a.led"), line, column, endLine, endColumn);
    return new Diagnostic(DiagnosticId.SYNTAX, span, "it is wrong", "mend it");
  }

  private List<String> excerpt(String source, Diagnostic diagnostic) throws IOException {
    Files.writeString(folder.resolve("a.led"), source);
    return new TextPrinter(folder, false).print(diagnostic).lines().toList().subList(3, 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void showsTheCauseThePlaceAndTheRemedy(String charset) throws IOException {
    Files.write(folder.resolve("a.led"), "\uFEFFone\r\ntwo\rclock 12 MHz".getBytes(charset));
    assertEquals(
        """
        error[syntax]: it is wrong
         --> a.led:3:7
          |
        3 | clock 12 MHz
          |       ^^^^^^
          = help: mend it
        """,
        new TextPrinter(folder, false).print(at(3, 7, 3, 13)));
  }

  @Test
  void caretsFollowTabsWideAndCombiningCharacters() throws IOException {
    assertEquals(
        List.of("1 |     カe\u0301😀 ナx", "  |           ^^^"),
        excerpt("\tカe\u0301😀 ナx", at(1, 7, 1, 9)));
  }

  @Test
  void emojiAmongNarrowSymbolsTakeTwoCells() throws IOException {
    // Wide: the ball, the hourglass and the plus. Narrow: the sun and the thermometer.
    assertEquals(List.of("1 | ⚽⏳➕☀🌡x", "  |         ^"), excerpt("⚽⏳➕☀🌡x", at(1, 6, 1, 7)));
  }

  @Test
  void anEmptySpanAtTheEndOfTheFileGetsOneCaret() throws IOException {
    assertEquals(List.of("2 |", "  | ^"), excerpt("chain {\n", at(2, 1, 2, 1)));
  }

  @Test
  void aSpanOfSeveralLinesIsMarkedOnItsFirst() throws IOException {
    assertEquals(List.of("1 | ab cd", "  |    ^^"), excerpt("ab cd\ne", at(1, 4, 2, 2)));
  }

  @Test
  void aLongLineIsCutAroundTheSpan() throws IOException {
    assertEquals(
        List.of(
            "1 | ..." + "a".repeat(30) + "X" + "b".repeat(30) + "...",
            "  | " + " ".repeat(33) + "^"),
        excerpt("a".repeat(5000) + "X" + "b".repeat(5000), at(1, 5001, 1, 5002)));
  }

  @Test
  void controlCharactersNeverReachTheTerminal() throws IOException {
    assertEquals(
        List.of("1 | <U+001B>[2J x", "  |             ^"), excerpt("\u001b[2J x", at(1, 6, 1, 7)));
  }

  @Test
  void aMissingFileLeavesOutTheExcerpt() {
    assertEquals(
        "error[syntax]: it is wrong\n --> a.led:1:1\n  = help: mend it\n",
        new TextPrinter(folder, false).print(at(1, 1, 1, 1)));
  }

  @Test
  void colourChangesNothingElse() throws IOException {
    Files.write(folder.resolve("a.led"), "clock".getBytes(StandardCharsets.UTF_8));
    String plain = new TextPrinter(folder, false).print(at(1, 1, 1, 6));
    String coloured = new TextPrinter(folder, true).print(at(1, 1, 1, 6));
    assertFalse(plain.contains("\u001b"));
    assertTrue(coloured.startsWith("\u001b[1;31merror"));
    assertEquals(plain, coloured.replaceAll("\u001b\\[[0-9;]*m", ""));
  }
}
