package org.ledscript.dsl.ide.internal.server;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.FileOperationFilter;
import org.eclipse.lsp4j.FileOperationOptions;
import org.eclipse.lsp4j.FileOperationPattern;
import org.eclipse.lsp4j.FileOperationsServerCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.ledscript.dsl.ide.internal.features.structure.Colouring;
import org.ledscript.dsl.ide.internal.workspace.Uris;

/** What a client can do, and what the server offers it. */
record Capabilities(InitializeParams params) {
  boolean snippets() {
    return documents()
        .map(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItem)
        .map(CompletionItemCapabilities::getSnippetSupport)
        .orElse(false);
  }

  boolean markdown() {
    return documents()
        .map(TextDocumentClientCapabilities::getHover)
        .map(HoverCapabilities::getContentFormat)
        .map(formats -> formats.contains(MarkupKind.MARKDOWN))
        .orElse(false);
  }

  boolean nestedSymbols() {
    return documents()
        .map(TextDocumentClientCapabilities::getDocumentSymbol)
        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
        .orElse(false);
  }

  /** A client that knows no workspace folders may still send a root. */
  @SuppressWarnings("deprecation")
  List<Path> folders() {
    Stream<String> uris =
        params.getWorkspaceFolders() == null
            ? Stream.ofNullable(params.getRootUri())
            : params.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri);
    return uris.map(Uris::toPath).toList();
  }

  ServerCapabilities offer() {
    ServerCapabilities offer = new ServerCapabilities();
    offer.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    offer.setCompletionProvider(new CompletionOptions(false, List.of()));
    offer.setHoverProvider(true);
    offer.setDefinitionProvider(true);
    offer.setReferencesProvider(true);
    offer.setDocumentHighlightProvider(true);
    offer.setRenameProvider(
        preparesRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
    offer.setDocumentSymbolProvider(true);
    offer.setFoldingRangeProvider(true);
    offer.setDocumentFormattingProvider(true);
    offer.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Colouring.LEGEND, true));
    offer.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    if (runsLenses()) {
      offer.setCodeLensProvider(new CodeLensOptions(false));
    }
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    FileOperationsServerCapabilities files = new FileOperationsServerCapabilities();
    files.setWillRename(
        new FileOperationOptions(
            List.of(new FileOperationFilter(new FileOperationPattern("**/*"), "file"))));
    WorkspaceServerCapabilities workspace = new WorkspaceServerCapabilities(folders);
    workspace.setFileOperations(files);
    offer.setWorkspace(workspace);
    return offer;
  }

  private boolean preparesRename() {
    return documents()
        .map(TextDocumentClientCapabilities::getRename)
        .map(RenameCapabilities::getPrepareSupport)
        .orElse(false);
  }

  /** A lens calls a command of the client's, so only a client that has them asks for lenses. */
  private boolean runsLenses() {
    return params.getInitializationOptions() instanceof JsonObject options
        && new JsonPrimitive(true).equals(options.get("codeLenses"));
  }

  private Optional<TextDocumentClientCapabilities> documents() {
    return Optional.ofNullable(params.getCapabilities()).map(ClientCapabilities::getTextDocument);
  }
}
