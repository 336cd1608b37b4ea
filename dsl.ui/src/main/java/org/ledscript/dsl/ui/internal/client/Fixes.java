package org.ledscript.dsl.ui.internal.client;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The server's quick fixes for the findings in a script. */
public record Fixes(List<CodeAction> actions) {
  public static final Fixes NONE = new Fixes(List.of());

  public static OpenScript.Question<Fixes> in(String uri) {
    Range all = new Range(new Position(0, 0), new Position(Integer.MAX_VALUE, 0));
    var params =
        new CodeActionParams(
            new TextDocumentIdentifier(uri), all, new CodeActionContext(List.of()));
    return server ->
        server
            .getTextDocumentService()
            .codeAction(params)
            .thenApply(found -> new Fixes(found.stream().map(Either::getRight).toList()));
  }

  public List<CodeAction> mending(Diagnostic finding) {
    return mendingAny(finding::equals);
  }

  public List<CodeAction> startingAt(Position start) {
    return mendingAny(finding -> finding.getRange().getStart().equals(start));
  }

  private List<CodeAction> mendingAny(Predicate<Diagnostic> wanted) {
    return actions.stream().filter(fix -> fix.getDiagnostics().stream().anyMatch(wanted)).toList();
  }
}
