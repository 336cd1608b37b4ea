package org.ledscript.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ledscript.dsl.ide.internal.Editor.answer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ledscript.dsl.ide.internal.workspace.Uris;

/** What the specification of LSP 3.17 asks of every server. The error codes are its own. */
class ProtocolTest {
  @TempDir Path folder;

  @Test
  void nothingIsServedBeforeInitializeOrAfterShutdown() throws IOException {
    try (Editor editor = new Editor(folder, Editor.Link.inProcess(), null)) {
      String uri = editor.uri("early.led");
      DocumentSymbolParams symbols = new DocumentSymbolParams(new TextDocumentIdentifier(uri));
      open(editor, uri, "const dropped = 1");
      assertEquals(-32002, code(editor.documents.documentSymbol(symbols)));
      assertEquals(-32002, code(editor.server.shutdown()));

      answer(editor.server.initialize(Editor.introduction()));
      assertEquals(List.of(), answer(editor.documents.documentSymbol(symbols)));
      assertEquals(-32600, code(editor.server.initialize(Editor.introduction())));

      answer(editor.server.shutdown());
      assertEquals(-32600, code(editor.documents.documentSymbol(symbols)));
      assertEquals(-32600, code(editor.server.shutdown()));
      editor.server.exit();
      assertEquals(0, answer(editor.exitCode));
    }
  }

  @Test
  void exitNeedsNoInitialize() throws IOException {
    try (Editor editor = new Editor(folder, Editor.Link.inProcess(), null)) {
      editor.server.exit();
      assertEquals(1, answer(editor.exitCode));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "file:///a/[x]^|{y}`.led, /a/[x]^|{y}`.led",
    "file:///a/%5Bx%5d%20b c+d, /a/[x] b c+d",
    "file:///a/100%/#1?, /a/100%/#1?",
    "file://localhost/a/b, /a/b",
    "FILE:/a/../b, /b"
  })
  void aUriIsReadHoweverLittleOfItIsEscaped(String uri, String path) {
    assertEquals(Path.of(path), Uris.toPath(uri));
  }

  @Test
  void aWorkspaceWithBareBracketsIsServed() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("[a]^")).resolve("board.led"), Editor.BOARD);
    String root = folder.toUri() + "[a]^";
    InitializeParams params = Editor.introduction();
    params.setWorkspaceFolders(
        List.of(new WorkspaceFolder(root, "a"), new WorkspaceFolder("file:///%00", "b")));
    try (Editor editor = new Editor(folder, Editor.Link.inProcess(), params)) {
      open(editor, root + "/main.led", "import \"board.led\" animation main on sign { clear }");
      assertEquals(List.of(), editor.await(root + "/main.led", any -> true).getDiagnostics());
    }
  }

  @ParameterizedTest
  @CsvSource({"quickfix, 1", "'', 1", "refactor, 0", "source.fixAll, 0", "quickfix.other, 0"})
  void onlyTheKindOfActionAskedForIsGiven(String only, int count) throws IOException {
    try (Editor editor = new Editor(folder)) {
      Range range = editor.type("Const a = 1").get(0).getRange();
      CodeActionContext context = new CodeActionContext(List.of(), List.of(only));
      CodeActionParams params = new CodeActionParams(editor.script, range, context);
      assertEquals(count, answer(editor.documents.codeAction(params)).size());
    }
  }

  @Test
  void aClientGetsOnlyTheFormsThatItDeclares() throws IOException {
    InitializeParams plain = new InitializeParams();
    plain.setCapabilities(new ClientCapabilities());
    try (Editor editor = new Editor(folder, Editor.Link.inProcess(), plain)) {
      editor.type("const ‸a = 1");
      assertEquals("const a = 1", editor.hover());
      assertTrue(editor.capabilities.getRenameProvider().getLeft());
      DocumentSymbolParams symbols = new DocumentSymbolParams(editor.script);
      assertTrue(answer(editor.documents.documentSymbol(symbols)).get(0).isLeft());
    }
  }

  private static void open(Editor editor, String uri, String text) {
    editor.documents.didOpen(
        new DidOpenTextDocumentParams(new TextDocumentItem(uri, "ledscript", 0, text)));
  }

  private static int code(CompletableFuture<?> request) {
    Throwable cause = assertThrows(CompletionException.class, () -> answer(request)).getCause();
    return ((ResponseErrorException) cause).getResponseError().getCode();
  }
}
