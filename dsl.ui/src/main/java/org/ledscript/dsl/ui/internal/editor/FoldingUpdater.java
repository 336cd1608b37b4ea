package org.ledscript.dsl.ui.internal.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.OpenScript;

/** Keeps the editor's folds in step with the server's, leaving collapsed ones collapsed. */
public final class FoldingUpdater extends ScriptFollower {
  @Override
  void update(ProjectionViewer viewer, OpenScript script) {
    script.ask(
        s -> s.getTextDocumentService().foldingRange(new FoldingRangeRequestParams(script.id())),
        ranges -> show(viewer.getProjectionAnnotationModel(), script.document(), ranges));
  }

  private static void show(
      @Nullable ProjectionAnnotationModel model, IDocument document, List<FoldingRange> ranges) {
    if (model == null) {
      return;
    }
    Set<org.eclipse.jface.text.Position> missing = new HashSet<>();
    for (FoldingRange range : ranges) {
      int start = Locations.offset(document, new Position(range.getStartLine(), 0));
      int end = Locations.offset(document, new Position(range.getEndLine() + 1, 0));
      missing.add(new org.eclipse.jface.text.Position(start, end - start));
    }
    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            fold -> {
              if (!missing.remove(model.getPosition(fold))) {
                gone.add(fold);
              }
            });
    Map<Annotation, org.eclipse.jface.text.Position> added = new HashMap<>();
    missing.forEach(position -> added.put(new ProjectionAnnotation(), position));
    if (!gone.isEmpty() || !added.isEmpty()) {
      model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }
  }
}
