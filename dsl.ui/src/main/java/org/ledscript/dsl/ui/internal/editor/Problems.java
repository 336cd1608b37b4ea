package org.ledscript.dsl.ui.internal.editor;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.lsp4j.Diagnostic;
import org.ledscript.dsl.ui.internal.client.Fixes;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.OpenScript;

/** Underlines the server's findings while the user types. */
public final class Problems extends ScriptFollower {
  @Override
  void update(ProjectionViewer viewer, OpenScript script) {
    if (script.diagnostics().isEmpty()) {
      show(viewer, script, Fixes.NONE);
      return;
    }
    // Eclipse wants quick fixes at once, on the UI thread, so they are fetched beforehand.
    script.ask(Fixes.in(script.uri()), fixes -> show(viewer, script, fixes));
  }

  private static void show(ProjectionViewer viewer, OpenScript script, Fixes fixes) {
    IAnnotationModel model = viewer.getAnnotationModel();
    if (!(model instanceof IAnnotationModelExtension batch)) {
      return;
    }
    Map<Annotation, Position> found = new HashMap<>();
    for (Diagnostic diagnostic : script.diagnostics()) {
      IRegion region = Locations.region(script.document(), diagnostic.getRange());
      // An empty range, as at the end of the file, would get no underline.
      int start =
          region.getLength() == 0 ? Math.max(0, region.getOffset() - 1) : region.getOffset();
      found.put(
          new Problem(diagnostic, fixes.mending(diagnostic), script.version()),
          new Position(start, region.getOffset() + region.getLength() - start));
    }
    batch.replaceAnnotations(Problem.allIn(model).toArray(Annotation[]::new), found);
  }
}
