package org.ledscript.dsl.ui.internal.editor;

import java.util.Comparator;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.ui.texteditor.AbstractRulerActionDelegate;
import org.eclipse.ui.texteditor.ITextEditor;

/** A click on the ruler selects the line's problem, and offers its fixes. */
public final class RulerClick extends AbstractRulerActionDelegate {
  @Override
  protected IAction createAction(ITextEditor editor, IVerticalRulerInfo ruler) {
    return new Action() {
      @Override
      public void run() {
        if (editor.getAdapter(ITextOperationTarget.class) instanceof SourceViewer viewer) {
          Problem.onLine(viewer, ruler.getLineOfLastMouseButtonActivity())
              .max(Comparator.comparing(Problem::isQuickFixable))
              .ifPresent(problem -> show(editor, viewer, problem));
        }
      }
    };
  }

  private static void show(ITextEditor editor, SourceViewer viewer, Problem problem) {
    Position place = viewer.getAnnotationModel().getPosition(problem);
    editor.selectAndReveal(place.getOffset(), place.getLength());
    if (problem.isQuickFixable() && viewer.canDoOperation(ISourceViewer.QUICK_ASSIST)) {
      viewer.doOperation(ISourceViewer.QUICK_ASSIST);
    }
  }
}
