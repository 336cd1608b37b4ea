package org.ledscript.dsl.ui.internal.editor;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.quickassist.IQuickFixableAnnotation;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Diagnostic;
import org.ledscript.dsl.ui.internal.client.DiagnosticText;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.OpenScript;

/** A finding in the editor, with the fixes that hold for one version of the text. */
final class Problem extends Annotation implements IQuickFixableAnnotation {
  private final List<CodeAction> fixes;
  private final int version;

  Problem(Diagnostic diagnostic, List<CodeAction> fixes, int version) {
    super(
        "org.eclipse.ui.workbench.texteditor."
            + (DiagnosticText.isError(diagnostic) ? "error" : "warning"),
        false,
        DiagnosticText.text(diagnostic));
    this.fixes = fixes;
    this.version = version;
  }

  static List<Problem> allIn(IAnnotationModel model) {
    List<Problem> problems = new ArrayList<>();
    for (Iterator<Annotation> all = model.getAnnotationIterator(); all.hasNext(); ) {
      if (all.next() instanceof Problem problem) {
        problems.add(problem);
      }
    }
    return problems;
  }

  static Stream<Problem> onLine(ISourceViewer viewer, int line) {
    IAnnotationModel model = viewer.getAnnotationModel();
    IRegion whole = Locations.region(viewer.getDocument(), Locations.line(line));
    return allIn(model).stream()
        .filter(p -> model.getPosition(p).overlapsWith(whole.getOffset(), whole.getLength()));
  }

  List<CodeAction> fixes(OpenScript script) {
    return script.version() == version ? fixes : List.of();
  }

  @Override
  public boolean isQuickFixable() {
    return !fixes.isEmpty();
  }

  @Override
  public boolean isQuickFixableStateSet() {
    return true;
  }

  @Override
  public void setQuickFixable(boolean state) {
    // The fixes decide.
  }
}
