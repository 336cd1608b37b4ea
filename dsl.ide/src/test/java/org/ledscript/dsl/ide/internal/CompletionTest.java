package org.ledscript.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest extends EditorTest {
  private static final String DECLARED =
      """
      chain mixed { chips MAX7219, MAX6951 }
      chain line { chips HCMS-3916 }
      const step = 5 ms
      input level: 0 .. 9
      input news: text 9
      image dot { |#| }
      """;

  /** Exactly these, in this order. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      chain c { chips MAX7219 clock 1‸ }                  → Hz kHz MHz
      chain c { chips MAX7219 supply 3.3‸ }              → V
      chain c { chips MAX7219 ‸ }                         → drivers clock supply logic rset current led_drop ambient budget refresh
      chain c { ‸ chips MAX6951 clock 1 MHz }             → supply logic rset current led_drop cset oscillator ambient budget refresh
      chain c { chips 2 * HCMS-3916 ‸                     → clock supply led_supply logic current oscillator ambient budget refresh
      display d: ‸                                        → matrix digits characters leds
      display d: leds on ‸                                → mixed line bus
      display d: leds on bus { ‸ }                        → brightness count first font lines place
      display d: digits on bus { wiring ‸ }               → common_cathode common_anode
      display d: matrix on bus { module ‸ }               → fc16 parola generic icstation
      animation a on sign { show ‸ }                      → step level news dot pad zeros hex blank steady segments NUMBERS
      animation a on sign { wait 5‸ }                     → ms s min
      animation a on sign { for i in 0 .. 3 { if ‸ } }    → i step level news fits bit stale lit not true false NUMBERS
      animation a on sign { for i in 0 .. 3 { } repeat ‸  → step level NUMBERS
      animation a on sign { blink "x" font ‸              → standard small narrow tall
      animation a on sign { write line ‸ }                → control0 control1
      animation a on sign { show "a ‸" }                  → ''
      animation a on sign { // show ‸                     → ''
      var x: flag animation a on sign { set ‸ }           → x
      animation a on sign { during 5‸ }                   → ms s min
      animation a on sign { pan dot hold 5‸ }             → ms s min
      animation a on sign { wait 1 s dot 5‸ }             → ''
      input t: text 5 expires 5‸                          → ms s min
      animation p(a) { } animation b { } animation c on sign { } test "t" { start ‸ } → c
      effects looks = [slide ‸ ]                          → left right up down up left up right down left down right
      image i from "a.png" lit ‸                          → bright dark opaque
      font f extends small { ‸ }                          → spacing scale bold monospace glyph
      test "t" { set ‸ }                                  → level news
      test "t" { at 1 s ‸ }                               → set start expect
      """)
  void knowsItsPlace(String declaration, String expected) {
    assertEquals(
        expected.replace("NUMBERS", "min max abs round length random width height"),
        String.join(" ", labels(DECLARED + Editor.BOARD + declaration)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      chain c { chips 4 * max72‸ }                        → MAX7221    → MAX7221CWG
      chain c { chips MAX7221‸ }                          → MAX7221CWG → step
      animation a on sign { write mixed[0] ‸ }            → shutdown   → configuration
      animation a on sign { write mixed[1] ‸ }            → configuration → shutdown
      animation a on sign { for i in 0 .. 3 { write bus[i] ‸ → shutdown → i
      animation a on sign { write mixed ‸ }               → intensity  → shutdown
      animation a on sign { show "x" with ‸ }             → dissolve   → left
      animation a on sign { show "x" with wipe ‸ }        → left       → dissolve
      animation a on sign { clear with slide ‸ } → up left → cursor
      animation a on sign { clear with open ‸ } → cursor → left
      animation a on sign { show "x" ‸ }                  → align      → slow
      animation a on sign { show "x"¶‸ }                  → wait       → align
      animation a on sign {¶sho 5¶wait 1 s¶‸¶}            → scroll     → chain
      animation a on sign { play ‸¶animation later on sign { } → later → sign
      animation a on sign { ‸ }                           → watch      → var
      animation a on sign { feed "x" ‸ }                  → gap        → hold
      animation a on sign { box 0, 0 size 2, 2 ‸ }        → filled     → clip
      animation a on sign { feed dot, ‸ }                 → steady     → stale
      animation a on sign { show level > 0 ? ‸ }          → dot        → align
      animation a on sign { show "x" inverted when ‸ }    → stale      → pad
      animation a(icon, n) { let w = 1 show ‸ }           → icon       → a
      animation a on sign { let w = 1 let v = ‸ }         → w          → v
      animation a on sign { if true { let w = 1 } wait ‸ } → step      → w
      animation a on sign { for f in ‸ }                  → dot        → pad
      effects e = [open] animation a on sign { show "x" with ‸ } → e   → step
      effects e = [open] animation a on sign { for k in e { for i in 0 .. 1 { clear with ‸ → k → i
      var x: flag test "t" { expect ‸ }                   → x          → pad
      var x: flag const c = ‸                             → step       → x
      const c = 1¶var x: 0 .. ‸                           → c          → x
      animation a on sign { clear with sprite ‸ }         → dot        → pad
      allow "‸"                                           → unused     → syntax
      """)
  void offersOneAndNotAnother(String declaration, String offered, String withheld) {
    List<String> labels = labels(DECLARED + Editor.BOARD + declaration.replace('¶', '\n'));
    assertTrue(labels.contains(offered) && !labels.contains(withheld), labels.toString());
  }

  @Test
  void offersFilesAndImportedNames() throws IOException {
    save("lib/steps.led", "const step = 1");
    save("lib/logo.png", "");
    assertEquals(List.of("lib/steps.led"), labels("import \"lib/‸\""));
    assertEquals(List.of("lib/logo.png"), labels("image logo from \"lib/‸"));
    assertEquals(
        List.of("step", "min", "max", "abs", "round", "length"),
        labels("import \"lib/steps.led\" const x = ‸"));
  }

  @Test
  void replacesAWholePartNumberAndSpacesAUnit() {
    editor.type("chain c { chips HCMS-39‸01 clock 1 MHz }");
    accept("HCMS-3916");
    assertEquals("chain c { chips HCMS-3916 clock 1 MHz }", editor.text);
    editor.type("const t = 5m‸");
    accept("ms");
    assertEquals("const t = 5 ms", editor.text);
  }

  @Test
  void anAnimationComesWithItsParametersAndABlockIsIndented() {
    String page = "animation page(icon, n) { }\n";
    editor.type(page + main("play ‸"));
    accept("page");
    assertEquals(page + main("play page(icon, n)"), editor.text);
    editor.type("animation a {\n    ‸\n}");
    accept("watch");
    assertEquals("animation a {\n    watch {\n        \n    }\n}", editor.text);
  }

  @Test
  void theSnippetsMakeAScriptWithoutErrors() {
    String script = "";
    for (String keyword :
        "chain display zone const input var effects font image animation test".split(" ")) {
      editor.type(script + "‸");
      assertEquals(
          List.of(),
          accept(keyword).stream()
              .filter(found -> found.getSeverity() == DiagnosticSeverity.Error)
              .toList());
      script = editor.text + "\n";
    }
  }

  private List<String> labels(String script) {
    editor.type(script);
    return editor.completion().stream().map(CompletionItem::getLabel).toList();
  }

  private List<Diagnostic> accept(String label) {
    return editor.apply(
        editor.completion().stream()
            .filter(item -> item.getLabel().equals(label))
            .map(item -> item.getTextEdit().getLeft())
            .toList());
  }
}
