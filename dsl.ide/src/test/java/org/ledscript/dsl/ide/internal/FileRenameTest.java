package org.ledscript.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.junit.jupiter.api.Test;

class FileRenameTest extends EditorTest {
  private List<String> renaming(String from, String to) throws IOException {
    save(
        "sign.led",
        "import \"parts/board.led\" image logo from \"art/logo.png\" font f from \"./f.bdf\"");
    save("parts/board.led", "image same from \"../art/logo.png\"");
    editor
        .server
        .getWorkspaceService()
        .didChangeWorkspaceFolders(
            new DidChangeWorkspaceFoldersParams(
                new WorkspaceFoldersChangeEvent(
                    List.of(new WorkspaceFolder(folder.toUri().toString(), "all")), List.of())));
    return Editor.answer(
            editor
                .server
                .getWorkspaceService()
                .willRenameFiles(
                    new RenameFilesParams(
                        List.of(new FileRename(editor.uri(from), editor.uri(to))))))
        .getChanges()
        .entrySet()
        .stream()
        .flatMap(
            file ->
                file.getValue().stream()
                    .map(edit -> file.getKey().replaceAll(".*/", "") + " " + edit.getNewText()))
        .sorted()
        .toList();
  }

  @Test
  void everyScriptThatNamesTheFileFollowsIt() throws IOException {
    assertEquals(
        List.of("board.led \"../art/mark.png\"", "sign.led \"art/mark.png\""),
        renaming("art/logo.png", "art/mark.png"));
    assertEquals(
        List.of("sign.led \"parts/wiring.led\""), renaming("parts/board.led", "parts/wiring.led"));
    assertEquals(List.of(), renaming("sign.led", "door.led"));
  }

  @Test
  void aScriptThatMovesKeepsItsOwnPathsRight() throws IOException {
    assertEquals(
        List.of("sign.led \"../art/logo.png\"", "sign.led \"../f.bdf\"", "sign.led \"board.led\""),
        renaming("sign.led", "parts/sign.led"));
    assertEquals(
        List.of("board.led \"../../art/logo.png\"", "sign.led \"lib/parts/board.led\""),
        renaming("parts", "lib/parts"));
  }
}
