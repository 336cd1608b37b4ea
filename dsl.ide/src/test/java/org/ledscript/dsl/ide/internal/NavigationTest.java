package org.ledscript.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ledscript.dsl.ide.internal.Editor.answer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NavigationTest extends EditorTest {
  private static final String USER = "import \"lib.led\"\nconst twice = 2 * st‸ep";

  @Test
  void definitionLeadsIntoAnImportAndToANamedFile() throws IOException {
    save("lib.led", "// steps\nconst step = 1");
    editor.type(USER);
    assertEquals(List.of("lib.led 1:6"), places(definition()));
    editor.type("import \"li‸b.led\"");
    assertEquals(List.of("lib.led 0:0"), places(definition()));
  }

  @Test
  void referencesReachClosedScriptsInTheWorkspaceButNotNamesakes() throws IOException {
    save("lib.led", "const step = 1");
    save("deep/er/other.led", "import \"../../lib.led\"\n\nconst x = step");
    save("namesake.led", "import \"none.led\" const step = 2 const y = step");
    WorkspaceFoldersChangeEvent added =
        new WorkspaceFoldersChangeEvent(
            List.of(new WorkspaceFolder(folder.toUri().toString(), "signs")), List.of());
    editor
        .server
        .getWorkspaceService()
        .didChangeWorkspaceFolders(new DidChangeWorkspaceFoldersParams(added));
    editor.type(USER);
    var found =
        answer(
            editor.documents.references(
                new ReferenceParams(editor.script, editor.cursor, new ReferenceContext(false))));
    assertEquals(List.of("main.led 1:18", "other.led 2:10"), places(found));
  }

  @Test
  void renameEditsEveryFile() throws IOException {
    save("lib.led", "const step = 1");
    save("other.led", "import \"lib.led\" const x = step + step");
    editor.type(USER);
    List<Location> edited = new ArrayList<>();
    rename("pace")
        .getChanges()
        .forEach(
            (uri, edits) -> edits.forEach(edit -> edited.add(new Location(uri, edit.getRange()))));
    assertEquals(
        List.of("lib.led 0:6", "main.led 1:18", "other.led 0:27", "other.led 0:34"),
        places(edited));
  }

  @Test
  void renameKeepsLoopsApart() {
    editor.type(main("for ‸i in 0 .. 3 { show i } for i in 0 .. 3 { show i }"));
    editor.apply(rename("n").getChanges().get(editor.script.getUri()));
    assertEquals(main("for n in 0 .. 3 { show n } for i in 0 .. 3 { show i }"), editor.text);
  }

  @ParameterizedTest
  @CsvSource({
    "show, reserved",
    "2x, is not a valid name",
    "taken, already taken",
    "intensity, would mean the register"
  })
  void renameRefusesWhatWouldChangeTheMeaning(String name, String reason) {
    editor.type("const ‸a = 10 const taken = 2\n" + main("write bus a = taken"));
    String message =
        assertThrows(CompletionException.class, () -> rename(name)).getCause().getMessage();
    assertTrue(message.contains(reason), message);
  }

  /** The name at the cursor is x, and the places where it must become n are marked X. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "animation a(‸X) { show X } animation b(x, n) { show x play a(x) }",
        "animation a { if true { let ‸X = 1 show X } let x = 2 let n = x }",
        "var ‸X[2]: flag animation a { set X[0] = X[1] } test \"t\" { expect X[0] }",
        "const l = [1] animation a { for ‸X in l { show X } for x in l { show x } }",
        "effects ‸X = [open] animation a { clear with X[length(X) - 1] }",
        "effects l = [open] animation a { for ‸X in l { clear with X } }",
        "image ‸X { |#| } effects l = [sprite X left] const icons = [X, X[0]]"
      })
  void renameFollowsTheScopeOfEachKindOfName(String script) {
    editor.type(script.replace("X", "x"));
    editor.apply(rename("n").getChanges().get(editor.script.getUri()));
    assertEquals(script.replace("‸", "").replace("X", "n"), editor.text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      animation a(‸x) { let y = 1 }                                    → y      → already taken
      animation a { let y = 1 forever { let ‸x = 2 } }                 → y      → already taken
      effects l = [open] animation a { for ‸x in l { clear with x } }  → wipe   → follows 'with'
      font ‸f { } animation a { show "a" font narrow }                 → narrow → built-in font
      font ‸f extends tall { }                                         → tall   → built-in font
      """)
  void renameRefusesToCaptureAName(String script, String name, String reason) {
    editor.type(script);
    String message =
        assertThrows(CompletionException.class, () -> rename(name)).getCause().getMessage();
    assertTrue(message.contains(reason), message);
  }

  private WorkspaceEdit rename(String name) {
    return answer(editor.documents.rename(new RenameParams(editor.script, editor.cursor, name)));
  }

  private List<? extends Location> definition() {
    return answer(editor.documents.definition(new DefinitionParams(editor.script, editor.cursor)))
        .getLeft();
  }

  private static List<String> places(List<? extends Location> locations) {
    return locations.stream()
        .map(
            place ->
                place.getUri().replaceAll(".*/", "")
                    + " "
                    + place.getRange().getStart().getLine()
                    + ":"
                    + place.getRange().getStart().getCharacter())
        .sorted()
        .toList();
  }
}
