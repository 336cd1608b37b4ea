package org.ledscript.dsl.ide.internal.server;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.features.art.ArtEditor;
import org.ledscript.dsl.ide.internal.features.completion.Completion;
import org.ledscript.dsl.ide.internal.features.editing.DocumentFormatter;
import org.ledscript.dsl.ide.internal.features.editing.QuickFixes;
import org.ledscript.dsl.ide.internal.features.hover.Hovers;
import org.ledscript.dsl.ide.internal.features.navigation.Definitions;
import org.ledscript.dsl.ide.internal.features.navigation.FileRenames;
import org.ledscript.dsl.ide.internal.features.navigation.References;
import org.ledscript.dsl.ide.internal.features.navigation.Rename;
import org.ledscript.dsl.ide.internal.features.navigation.ScriptSearch;
import org.ledscript.dsl.ide.internal.features.structure.Colouring;
import org.ledscript.dsl.ide.internal.features.structure.Folding;
import org.ledscript.dsl.ide.internal.features.structure.Lenses;
import org.ledscript.dsl.ide.internal.features.structure.Outline;
import org.ledscript.dsl.ide.internal.protocol.ArtRequest;
import org.ledscript.dsl.ide.internal.protocol.ArtView;
import org.ledscript.dsl.ide.internal.protocol.CheckResult;
import org.ledscript.dsl.ide.internal.protocol.GenerateParams;
import org.ledscript.dsl.ide.internal.protocol.Generated;
import org.ledscript.dsl.ide.internal.protocol.LedscriptServer;
import org.ledscript.dsl.ide.internal.protocol.LiveRequest;
import org.ledscript.dsl.ide.internal.protocol.LiveView;
import org.ledscript.dsl.ide.internal.protocol.ScriptParams;
import org.ledscript.dsl.ide.internal.protocol.TestEntry;
import org.ledscript.dsl.ide.internal.protocol.TestParams;
import org.ledscript.dsl.ide.internal.protocol.TestRun;
import org.ledscript.dsl.ide.internal.workspace.Analysis;
import org.ledscript.dsl.ide.internal.workspace.Checker;
import org.ledscript.dsl.ide.internal.workspace.Text;
import org.ledscript.dsl.ide.internal.workspace.Uris;
import org.ledscript.dsl.ide.internal.workspace.WorkspaceSnapshot;

/**
 * Xtext's language server, with a {@link Checker} in place of its workspace index. A script names
 * all that it uses, so only open scripts and their imports are read, wherever they lie.
 */
public final class ScriptServer extends LanguageServerImpl implements LedscriptServer {
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private final List<Path> folders = new CopyOnWriteArrayList<>();
  private final Supplier<Scheduler> scheduler =
      Suppliers.memoize(
          () ->
              new Scheduler(
                  getRequestManager(), new Checker(getLanguageClient()::publishDiagnostics)));
  private volatile Capabilities client = new Capabilities(new InitializeParams());
  private volatile boolean shutDown;

  /**
   * Serves one client until it says {@code exit} or its stream ends.
   *
   * @return 0 if the client asked for the shutdown, else 1
   */
  public static int serve(InputStream in, OutputStream out) {
    return Session.run(in, out);
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    client = new Capabilities(params);
    folders.addAll(client.folders());
    return CompletableFuture.completedFuture(
        new InitializeResult(client.offer(), new ServerInfo("ledscript")));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return getRequestManager().runRead(cancel -> null);
  }

  @Override
  public void exit() {
    exitCode.complete(shutDown ? 0 : 1);
  }

  int awaitExit() {
    int code = exitCode.join();
    scheduler.get().stop();
    return code;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    scheduler
        .get()
        .reopened(
            snapshot()
                .with(
                    new WorkspaceSnapshot.Document(
                        item.getUri(), item.getVersion(), Text.of(item.getText()))));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier id = params.getTextDocument();
    Text text =
        snapshot()
            .document(Uris.toPath(id.getUri()))
            .map(WorkspaceSnapshot.Document::text)
            .orElse(Text.of(""));
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      text = text.replace(change.getRange(), change.getText());
    }
    scheduler
        .get()
        .edited(
            snapshot().with(new WorkspaceSnapshot.Document(id.getUri(), id.getVersion(), text)));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    scheduler.get().reopened(snapshot().without(Uris.toPath(params.getTextDocument().getUri())));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    scheduler.get().recheck();
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    scheduler.get().recheck();
  }

  /** The server has no settings. */
  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {}

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    params.getEvent().getRemoved().forEach(folder -> folders.remove(Uris.toPath(folder.getUri())));
    params.getEvent().getAdded().forEach(folder -> folders.add(Uris.toPath(folder.getUri())));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return at(
        params,
        (script, offset, cancel) ->
            Either.forLeft(Completion.at(script, offset, client.snippets())));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return at(
        params,
        (script, offset, cancel) -> Hovers.at(script, offset, client.markdown()).orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return at(params, (script, offset, cancel) -> Either.forLeft(Definitions.find(script, offset)));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return at(params, (script, offset, cancel) -> Definitions.highlights(script, offset));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean withDeclaration = params.getContext().isIncludeDeclaration();
    return at(
        params,
        (script, offset, cancel) ->
            References.find(script, offset, withDeclaration, search(cancel)));
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return at(params, (script, offset, cancel) -> Either3.forFirst(Rename.prepare(script, offset)));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return at(
        params,
        (script, offset, cancel) ->
            Rename.edit(script, offset, params.getNewName(), search(cancel)));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return on(
        params.getTextDocument(),
        script ->
            client.nestedSymbols()
                ? Lists.transform(Outline.of(script), Either::forRight)
                : Lists.transform(Outline.flat(script), Either::forLeft));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return on(params.getTextDocument(), Folding::of);
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return on(params.getTextDocument(), Colouring::of);
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    return on(params.getTextDocument(), Lenses::of);
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    List<String> only = params.getContext().getOnly();
    if (only != null && !only.contains(CodeActionKind.QuickFix) && !only.contains("")) {
      return CompletableFuture.completedFuture(List.of());
    }
    return on(
        params.getTextDocument(),
        script ->
            QuickFixes.in(script, params.getRange()).stream()
                .map(Either::<Command, CodeAction>forRight)
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return on(params.getTextDocument(), DocumentFormatter::edits);
  }

  @Override
  public CompletableFuture<CheckResult> check(ScriptParams params) {
    return scheduler.get().job(params.uri(), (script, cancel) -> script.result());
  }

  @Override
  public CompletableFuture<LiveView> live(LiveRequest request) {
    return scheduler.get().live(request);
  }

  @Override
  public CompletableFuture<ArtView> art(ArtRequest request) {
    return at(
        new TextDocumentPositionParams(
            new TextDocumentIdentifier(request.uri()), request.position()),
        (script, offset, cancel) -> ArtEditor.answer(script, offset, request));
  }

  @Override
  public CompletableFuture<List<TestEntry>> tests(ScriptParams params) {
    return on(new TextDocumentIdentifier(params.uri()), Lenses::tests);
  }

  @Override
  public CompletableFuture<WorkspaceEdit> willRenameFiles(RenameFilesParams params) {
    return scheduler
        .get()
        .search(
            (snapshot, cancel) -> FileRenames.edit(snapshot, params.getFiles(), search(cancel)));
  }

  @Override
  public CompletableFuture<Generated> generate(GenerateParams params) {
    return scheduler.get().job(params.uri(), (script, cancel) -> Jobs.generate(script, params));
  }

  @Override
  public CompletableFuture<TestRun> test(TestParams params) {
    return scheduler.get().job(params.uri(), (script, cancel) -> Jobs.test(script, params));
  }

  /** Gets every request that no method here takes. */
  @Override
  public CompletableFuture<?> request(String method, @Nullable Object parameter) {
    return CompletableFuture.failedFuture(
        Scheduler.refusal(ResponseErrorCode.MethodNotFound, "Unknown request " + method));
  }

  private WorkspaceSnapshot snapshot() {
    return scheduler.get().snapshot();
  }

  private ScriptSearch search(CancelIndicator cancel) {
    return new ScriptSearch(List.copyOf(folders), cancel);
  }

  private <T> CompletableFuture<T> on(
      TextDocumentIdentifier document, Function<Analysis, T> query) {
    return at(
        new TextDocumentPositionParams(document, new Position()),
        (script, offset, cancel) -> query.apply(script));
  }

  private <T> CompletableFuture<T> at(TextDocumentPositionParams place, Scheduler.Query<T> query) {
    return scheduler.get().query(place, query);
  }
}
