package org.ledscript.dsl.ui.internal.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.OpenScript;

/** Underlines the server's findings while the user types. */
public final class Problems extends ScriptFollower {
  @Override
  void update(ProjectionViewer viewer, OpenScript script) {
    if (script.diagnostics().isEmpty()) {
      show(viewer, script, List.of());
      return;
    }
    // Eclipse wants quick fixes at once, on the UI thread, so they are fetched beforehand.
    IDocument document = script.document();
    Range all = new Range(new Position(0, 0), Locations.position(document, document.getLength()));
    var params =
        new CodeActionParams(script.id(), all, new CodeActionContext(script.diagnostics()));
    script.ask(
        s -> s.getTextDocumentService().codeAction(params),
        actions -> show(viewer, script, actions.stream().map(Either::getRight).toList()));
  }

  private static void show(ProjectionViewer viewer, OpenScript script, List<CodeAction> actions) {
    IAnnotationModel model = viewer.getAnnotationModel();
    if (!(model instanceof IAnnotationModelExtension batch)) {
      return;
    }
    Map<Diagnostic, List<CodeAction>> fixes = new HashMap<>();
    for (CodeAction action : actions) {
      for (Diagnostic fixed :
          Objects.requireNonNullElse(action.getDiagnostics(), List.<Diagnostic>of())) {
        fixes.computeIfAbsent(fixed, key -> new ArrayList<>()).add(action);
      }
    }
    Map<Annotation, org.eclipse.jface.text.Position> found = new HashMap<>();
    for (Diagnostic diagnostic : script.diagnostics()) {
      IRegion region = Locations.region(script.document(), diagnostic.getRange());
      // An empty range, as at the end of the file, would get no underline.
      int start =
          region.getLength() == 0 ? Math.max(0, region.getOffset() - 1) : region.getOffset();
      found.put(
          new Problem(diagnostic, fixes.getOrDefault(diagnostic, List.of()), script.version()),
          new org.eclipse.jface.text.Position(
              start, region.getOffset() + region.getLength() - start));
    }
    batch.replaceAnnotations(Problem.allIn(model).toArray(Annotation[]::new), found);
  }
}
