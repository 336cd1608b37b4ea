package org.ledscript.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ledscript.dsl.ide.internal.Editor.codes;

import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuickFixTest extends EditorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      does-not-fit  → show "Hello, world"  → scroll "Hello, world"
      unknown-name  → on sing { clear }    → on sign { clear }
      out-of-range  → brightness 20        → brightness 15
      out-of-range  → write bus scan_limit = 9 → write bus scan_limit = 7
      """)
  void mendsAStatement(String id, String wrong, String right) {
    assertEquals(List.of(), fixFirst(main(wrong), id));
    assertEquals(main(right), editor.text);
  }

  @Test
  void lowersAClockToItsLimit() {
    assertEquals(
        List.of(),
        fixFirst(main("clear").replace("MAX7219", "MAX7219 clock 12 MHz"), "clock-too-fast"));
    assertTrue(editor.text.contains("clock 10 MHz"), editor.text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"show \"☃\"", "show \"☃\" font own"})
  void addsAMissingGlyph(String statement) {
    String font = statement.endsWith("own") ? "font own { glyph \"T\" { |###| |.#.| } }\n" : "";
    List<Diagnostic> left = fixFirst(font + main(statement), "glyph-missing");
    assertTrue(editor.text.contains("glyph \"☃\""), editor.text);
    assertTrue(
        left.stream().noneMatch(found -> found.getSeverity() == DiagnosticSeverity.Error),
        left.toString());
  }

  @Test
  void allowsAWarningBelowTheHeadingAndKeepsTheLineEnds() {
    String script =
        ("// My sign\n\n" + main("clear"))
            .replace("MAX7219", "MAX7219 supply 5 V logic 3.3 V")
            .replace("\n", "\r\n");
    assertEquals(List.of(), fixFirst(script, "logic-level-low"));
    assertTrue(
        editor.text.startsWith(
            "// My sign\r\n\r\nallow \"logic-level-low\" because \"TODO: say why\"\r\n\r\nchain"),
        editor.text);
  }

  @Test
  void offersOneAllowForAllTheWarningsThatItSilences() {
    List<Diagnostic> found = editor.type("input a: flag\ninput b: flag\n" + main("clear"));
    assertEquals(List.of("unused", "unused"), codes(found));
    Range both = new Range(found.get(0).getRange().getStart(), found.get(1).getRange().getEnd());
    assertEquals(
        List.of(found),
        editor.fixes(both).stream()
            .filter(fix -> fix.getTitle().startsWith("Allow"))
            .map(CodeAction::getDiagnostics)
            .toList());
  }

  private List<Diagnostic> fixFirst(String script, String id) {
    List<Diagnostic> found = editor.type(script);
    assertEquals(List.of(id), codes(found));
    return editor.apply(
        editor
            .fixes(found.get(0).getRange())
            .get(0)
            .getEdit()
            .getChanges()
            .get(editor.script.getUri()));
  }
}
