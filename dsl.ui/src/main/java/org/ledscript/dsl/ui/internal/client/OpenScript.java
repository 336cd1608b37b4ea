package org.ledscript.dsl.ui.internal.client;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.ledscript.dsl.ide.internal.protocol.LedscriptServer;

/** A document that is being edited, and that the server follows edit by edit. */
public final class OpenScript implements IDocumentListener {
  /** A request about this script. */
  public interface Question<T> extends Function<LedscriptServer, CompletableFuture<T>> {}

  private static final int PATIENCE_SECONDS = 20;

  private final Connection connection;
  private final String uri;
  private final IDocument document;
  private volatile int version;
  private List<Diagnostic> diagnostics = List.of();
  private final Tokens tokens = new Tokens();

  OpenScript(Connection connection, String uri, IDocument document) {
    this.connection = connection;
    this.uri = uri;
    this.document = document;
  }

  public String uri() {
    return uri;
  }

  public TextDocumentIdentifier id() {
    return new TextDocumentIdentifier(uri);
  }

  public IDocument document() {
    return document;
  }

  /** Grows with every edit. */
  public int version() {
    return version;
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  public Tokens tokens() {
    return tokens;
  }

  public <T> CompletableFuture<T> request(Question<T> question) {
    return connection.request(question);
  }

  /** Hands the answer to the UI thread, unless there is none or the text has changed meanwhile. */
  public <T> void ask(Question<T> question, Consumer<T> use) {
    ask(question, use, RequestFailures::log);
  }

  /** Likewise, with a failure going to the UI thread too. */
  public <T> void ask(Question<T> question, Consumer<T> use, Consumer<Throwable> failed) {
    int asked = version;
    request(question)
        .whenComplete(
            (answer, failure) ->
                UiThread.run(
                    () -> {
                      if (failure != null) {
                        failed.accept(failure);
                      } else if (answer != null && version == asked) {
                        use.accept(answer);
                      }
                    }));
  }

  /** Waits for the answer, and so is for background threads only. */
  public <T> Optional<T> await(Question<T> question) {
    return request(question)
        .thenApply(Optional::ofNullable)
        .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .exceptionally(
            failure -> {
              RequestFailures.log(failure);
              return Optional.empty();
            })
        .join();
  }

  void open() {
    var item = new TextDocumentItem(uri, "ledscript", version, document.get());
    connection.send(s -> s.getTextDocumentService().didOpen(new DidOpenTextDocumentParams(item)));
    document.addDocumentListener(this);
  }

  void close() {
    document.removeDocumentListener(this);
    version++;
    connection.send(s -> s.getTextDocumentService().didClose(new DidCloseTextDocumentParams(id())));
  }

  /** Takes the server's findings, fetches the tokens that go with them, and then reports. */
  void checked(PublishDiagnosticsParams findings, Runnable done) {
    if (findings.getVersion() != null && findings.getVersion() != version) {
      return;
    }
    ask(
        s -> s.getTextDocumentService().semanticTokensFull(new SemanticTokensParams(id())),
        answer -> {
          diagnostics = findings.getDiagnostics();
          tokens.update(answer.getData(), connection.tokenTypes(), document);
          done.run();
        });
  }

  /** The range of an edit is told in terms of the old text, which is only at hand now. */
  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    String text = Objects.requireNonNullElse(event.getText(), "");
    Range range =
        new Range(
            Locations.position(document, event.getOffset()),
            Locations.position(document, event.getOffset() + event.getLength()));
    var change =
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(uri, ++version),
            List.of(new TextDocumentContentChangeEvent(range, text)));
    connection.send(s -> s.getTextDocumentService().didChange(change));
    tokens.replace(event.getOffset(), event.getLength(), text.length());
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    // All was done before the change.
  }
}
