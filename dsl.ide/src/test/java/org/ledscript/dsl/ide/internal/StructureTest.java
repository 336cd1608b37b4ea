package org.ledscript.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ledscript.dsl.ide.internal.Editor.answer;

import java.util.List;
import java.util.StringJoiner;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;

class StructureTest extends EditorTest {
  private static final String SCRIPT =
      """
      // One
      // Two
      font tiny {
          glyph "T" {
              |#.|
          }
      }
      animation main on sign { wait 5 ms }
      test "it runs" { start main }
      var x: flag effects looks = [open] animation page(icon) { }
      """;

  @Test
  void theOutlineHasDeclarationsAndGlyphs() {
    editor.type(SCRIPT);
    List<DocumentSymbol> symbols =
        answer(editor.documents.documentSymbol(new DocumentSymbolParams(editor.script))).stream()
            .map(Either::getRight)
            .toList();
    assertEquals(
        List.of(
            "font tiny",
            "animation main",
            "test \"it runs\"",
            "var x",
            "effects looks",
            "animation page"),
        symbols.stream().map(each -> each.getDetail() + " " + each.getName()).toList());
    assertEquals("\"T\"", symbols.get(0).getChildren().get(0).getName());
  }

  @Test
  void formattingKeepsLineEndsAndLeavesABrokenScriptAlone() {
    editor.type("// 😀\r\nconst  a=1\r\nimage i {\r\n|#.|\r\n  |.#|\r\n}\r\n");
    DocumentFormattingParams params =
        new DocumentFormattingParams(editor.script, new FormattingOptions(4, true));
    editor.apply(answer(editor.documents.formatting(params)));
    assertTrue(
        editor.text.matches(
            "// 😀\r\nconst a = 1(\r\n)+image i \\{\r\n    \\|#.\\|\r\n    \\|.#\\|\r\n}\r\n"),
        editor.text);
    editor.type("const  a =");
    assertEquals(List.of(), answer(editor.documents.formatting(params)));
  }

  @Test
  void blocksAndCommentsFold() {
    editor.type(SCRIPT);
    List<FoldingRange> folds =
        answer(editor.documents.foldingRange(new FoldingRangeRequestParams(editor.script)));
    assertEquals(
        List.of("0-1", "2-5", "3-4"),
        folds.stream().map(fold -> fold.getStartLine() + "-" + fold.getEndLine()).toList());
  }

  @Test
  void lensesNameTheirAnimationOrTest() {
    editor.type(SCRIPT);
    var lenses = answer(editor.documents.codeLens(new CodeLensParams(editor.script)));
    assertEquals(
        List.of(
            "7 ledscript.preview \"main\"",
            "7 ledscript.debug \"main\"",
            "8 ledscript.test \"it runs\""),
        lenses.stream()
            .map(
                lens ->
                    lens.getRange().getStart().getLine()
                        + " "
                        + lens.getCommand().getCommand()
                        + " "
                        + lens.getCommand().getArguments().get(1))
            .toList());
    assertNull(editor.capabilities.getCodeLensProvider(), "this editor has no commands for them");
  }

  @Test
  void aWordIsColouredByWhatItMeansThere() {
    editor.type(
        "const clock = 1 MHz // fast\nchain bus { chips HCMS-3916 clock clock }\nimage dot { |.#| }\n"
            + "animation a(lit) { erase dot dot lit dark if lit(1, 2) { } }");
    List<Integer> data =
        answer(editor.documents.semanticTokensFull(new SemanticTokensParams(editor.script)))
            .getData();
    List<String> types =
        editor.capabilities.getSemanticTokensProvider().getLegend().getTokenTypes();
    StringJoiner coloured = new StringJoiner(" ");
    int line = 0;
    int column = 0;
    for (int i = 0; i < data.size(); i += 5) {
      line += data.get(i);
      column = data.get(i + 1) + (data.get(i) == 0 ? column : 0);
      String type = types.get(data.get(i + 3));
      if (!type.equals("operator")) {
        coloured.add(
            editor.textAt(
                    new Range(
                        new Position(line, column), new Position(line, column + data.get(i + 2))))
                + ":"
                + type);
      }
    }
    assertEquals(
        "const:keyword clock:variable 1:number MHz:type // fast:comment "
            + "chain:keyword bus:namespace chips:property HCMS:type -:type 3916:type clock:property clock:variable "
            + "image:keyword dot:class #:regexp "
            + "animation:keyword a:function lit:variable erase:keyword dot:class dot:keyword lit:variable dark:enumMember "
            + "if:keyword lit:function 1:number 2:number",
        coloured.toString());
  }
}
