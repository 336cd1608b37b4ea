package org.ledscript.dsl.ide.internal;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.ledscript.dsl.ide.internal.protocol.LedscriptServer;
import org.ledscript.dsl.ide.internal.server.ScriptServer;
import org.ledscript.dsl.ide.internal.workspace.Text;

/** An editor that talks to a server over pipes. In its scripts, {@code ‸} marks the cursor. */
final class Editor implements LanguageClient, AutoCloseable {
  static final String BOARD = "chain bus { chips 4 * MAX7219 }\ndisplay sign: matrix on bus\n";

  final LedscriptServer server;
  final TextDocumentService documents;
  final CompletableFuture<Integer> exitCode;

  private final Path folder;
  private final Map<String, BlockingQueue<PublishDiagnosticsParams>> published =
      new ConcurrentHashMap<>();
  private final Map<String, Integer> versions = new HashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Link link;

  /** The script that was last typed, and the cursor in it. */
  TextDocumentIdentifier script;

  ServerCapabilities capabilities;
  String text;
  Position cursor;

  /** The streams to a server, and its end. */
  record Link(InputStream in, OutputStream out, CompletableFuture<Integer> exitCode) {
    static Link inProcess() throws IOException {
      Pipe requests = Pipe.open();
      Pipe replies = Pipe.open();
      CompletableFuture<Integer> exitCode = new CompletableFuture<>();
      Runnable server =
          () -> {
            try (OutputStream out = Channels.newOutputStream(replies.sink())) {
              exitCode.complete(
                  ScriptServer.serve(Channels.newInputStream(requests.source()), out));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          };
      new Thread(server).start();
      return new Link(
          Channels.newInputStream(replies.source()),
          Channels.newOutputStream(requests.sink()),
          exitCode);
    }
  }

  Editor(Path folder) throws IOException {
    this(folder, Link.inProcess());
  }

  /** The folder is where its files lie. The server is told of no workspace. */
  Editor(Path folder, Link link) {
    this(folder, link, introduction());
  }

  /** Without an introduction it does not send {@code initialize}. */
  Editor(Path folder, Link link, InitializeParams introduction) {
    this.folder = folder;
    this.link = link;
    exitCode = link.exitCode();
    Launcher<LedscriptServer> launcher =
        new Launcher.Builder<LedscriptServer>()
            .setLocalService(this)
            .setRemoteInterface(LedscriptServer.class)
            .setInput(link.in())
            .setOutput(link.out())
            .setExecutorService(threads)
            .create();
    launcher.startListening();
    server = launcher.getRemoteProxy();
    documents = server.getTextDocumentService();
    if (introduction != null) {
      capabilities = answer(server.initialize(introduction)).getCapabilities();
    }
  }

  static InitializeParams introduction() {
    TextDocumentClientCapabilities able = new TextDocumentClientCapabilities();
    able.setHover(new HoverCapabilities(List.of(MarkupKind.MARKDOWN), false));
    able.setDocumentSymbol(new DocumentSymbolCapabilities(null, false, true));
    able.setRename(new RenameCapabilities(true, false));
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities(null, able, null));
    return params;
  }

  static <T> T answer(CompletableFuture<T> request) {
    return request.orTimeout(60, TimeUnit.SECONDS).join();
  }

  String uri(String name) {
    return folder.resolve(name).toUri().toString();
  }

  List<Diagnostic> type(String marked) {
    return type("main.led", marked);
  }

  /** Opens the script or replaces its text, and waits for that version's diagnostics. */
  List<Diagnostic> type(String name, String marked) {
    text = marked.replace("‸", "");
    cursor = Text.of(text).position(Math.max(0, marked.replace("\r\n", "\n").indexOf('‸')));
    script = new TextDocumentIdentifier(uri(name));
    if (versions.putIfAbsent(script.getUri(), 0) == null) {
      documents.didOpen(
          new DidOpenTextDocumentParams(
              new TextDocumentItem(script.getUri(), "ledscript", 0, text)));
      return awaitVersion();
    }
    return change(new TextDocumentContentChangeEvent(text));
  }

  /** Applies edits to the script, as an editor would, and waits for its diagnostics. */
  List<Diagnostic> apply(List<? extends TextEdit> edits) {
    List<TextEdit> backwards = new ArrayList<>(edits);
    backwards.sort(Comparator.comparingInt((TextEdit edit) -> -offset(edit.getRange().getStart())));
    for (TextEdit edit : backwards) {
      text =
          text.substring(0, offset(edit.getRange().getStart()))
              + edit.getNewText()
              + text.substring(offset(edit.getRange().getEnd()));
    }
    return change(
        backwards.stream()
            .map(edit -> new TextDocumentContentChangeEvent(edit.getRange(), edit.getNewText()))
            .toArray(TextDocumentContentChangeEvent[]::new));
  }

  String textAt(Range range) {
    return text.substring(offset(range.getStart()), offset(range.getEnd()));
  }

  /** Waits for diagnostics of a file that pass a test, and drops those before them. */
  PublishDiagnosticsParams await(String uri, Predicate<PublishDiagnosticsParams> wanted) {
    try {
      while (true) {
        PublishDiagnosticsParams next = queue(uri).poll(60, TimeUnit.SECONDS);
        assertNotNull(next, "no such diagnostics came for " + uri);
        if (wanted.test(next)) {
          return next;
        }
      }
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  static List<String> codes(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(found -> found.getCode().getLeft()).toList();
  }

  List<CompletionItem> completion() {
    return answer(documents.completion(new CompletionParams(script, cursor))).getLeft();
  }

  String hover() {
    Hover hover = answer(documents.hover(new HoverParams(script, cursor)));
    return hover == null ? "" : hover.getContents().getRight().getValue();
  }

  List<CodeAction> fixes(Range range) {
    CodeActionParams params = new CodeActionParams(script, range, new CodeActionContext(List.of()));
    return answer(documents.codeAction(params)).stream().map(Either::getRight).toList();
  }

  @Override
  public void close() throws IOException {
    link.out().close();
    answer(exitCode);
    threads.shutdown();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    queue(params.getUri()).add(params);
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }

  private List<Diagnostic> change(TextDocumentContentChangeEvent... changes) {
    int version = versions.merge(script.getUri(), 1, Integer::sum);
    documents.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(script.getUri(), version), List.of(changes)));
    return awaitVersion();
  }

  private List<Diagnostic> awaitVersion() {
    return await(
            script.getUri(), params -> versions.get(script.getUri()).equals(params.getVersion()))
        .getDiagnostics();
  }

  private int offset(Position position) {
    int lineStart = 0;
    for (int line = 0; line < position.getLine(); line++) {
      lineStart = text.indexOf('\n', lineStart) + 1;
    }
    return lineStart + position.getCharacter();
  }

  private BlockingQueue<PublishDiagnosticsParams> queue(String uri) {
    return published.computeIfAbsent(uri, unused -> new LinkedBlockingQueue<>());
  }
}
