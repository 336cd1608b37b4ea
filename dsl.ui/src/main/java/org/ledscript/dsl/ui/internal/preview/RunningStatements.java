package org.ledscript.dsl.ui.internal.preview;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.protocol.LiveView;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.OpenScripts;
import org.ledscript.dsl.ui.internal.client.RequestFailures;

/** Highlights the statements that are running, in whichever editors have their files open. */
final class RunningStatements {
  private record Mark(String type, Range range) {}

  private record Shown(List<Mark> marks, Set<Annotation> annotations) {}

  private final IWorkbenchPage page;
  private final Map<IAnnotationModelExtension, Shown> shown = new HashMap<>();

  RunningStatements(IWorkbenchPage page) {
    this.page = page;
  }

  void show(LiveView.@Nullable Now now) {
    Set<IAnnotationModelExtension> unused = new HashSet<>(shown.keySet());
    if (now != null) {
      for (ITextEditor editor : editors()) {
        OpenScript script = OpenScripts.in(editor).orElse(null);
        if (script != null
            && editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput())
                instanceof IAnnotationModelExtension model) {
          unused.remove(model);
          show(model, script.document(), marks(now, script.uri()));
        }
      }
    }
    unused.forEach(model -> replace(model, Map.of()));
  }

  /** Brings a place into view, and leaves the cursor where it is. */
  void reveal(Location place) {
    try {
      IEditorPart editor =
          editors().stream()
              .filter(
                  open ->
                      OpenScripts.in(open)
                          .filter(script -> script.uri().equals(place.getUri()))
                          .isPresent())
              .min(Comparator.comparing(open -> !page.isPartVisible(open)))
              .orElse(null);
      if (editor == null) {
        editor = IDE.openEditorOnFileStore(page, Locations.store(place.getUri()));
      }
      page.bringToTop(editor);
      if (editor.getAdapter(ITextOperationTarget.class) instanceof ProjectionViewer viewer) {
        IRegion region = firstLine(viewer.getDocument(), place.getRange());
        viewer.exposeModelRange(region);
        viewer.revealRange(region.getOffset(), region.getLength());
      }
    } catch (PartInitException e) {
      RequestFailures.log(e);
    }
  }

  private List<ITextEditor> editors() {
    return Stream.of(page.getEditorReferences())
        .flatMap(
            reference ->
                reference.getEditor(false) instanceof ITextEditor editor
                    ? Stream.of(editor)
                    : Stream.empty())
        .toList();
  }

  private static List<Mark> marks(LiveView.Now now, String uri) {
    return Stream.concat(now.running().stream(), Stream.ofNullable(now.stoppedAt()))
        .distinct()
        .filter(place -> place.getUri().equals(uri))
        .map(
            place ->
                new Mark(
                    place.equals(now.stoppedAt())
                        ? "org.ledscript.ui.stopped"
                        : "org.ledscript.ui.running",
                    place.getRange()))
        .toList();
  }

  private void show(IAnnotationModelExtension model, IDocument document, List<Mark> marks) {
    Shown before = shown.get(model);
    if (before != null && before.marks.equals(marks)) {
      return;
    }
    Map<Annotation, org.eclipse.jface.text.Position> added = new HashMap<>();
    for (Mark mark : marks) {
      IRegion region = firstLine(document, mark.range);
      added.put(
          new Annotation(mark.type, false, null),
          new org.eclipse.jface.text.Position(region.getOffset(), region.getLength()));
    }
    replace(model, added);
    shown.put(model, new Shown(marks, Set.copyOf(added.keySet())));
  }

  private void replace(
      IAnnotationModelExtension model, Map<Annotation, org.eclipse.jface.text.Position> added) {
    Shown before = shown.remove(model);
    model.replaceAnnotations(
        before == null ? new Annotation[0] : before.annotations.toArray(Annotation[]::new), added);
  }

  /** The head of a block stands for it, or the statements inside would seem to run too. */
  private static IRegion firstLine(IDocument document, Range range) {
    Position start = range.getStart();
    return Locations.region(
        document,
        range.getEnd().getLine() == start.getLine()
            ? range
            : new Range(start, new Position(start.getLine(), Integer.MAX_VALUE)));
  }
}
