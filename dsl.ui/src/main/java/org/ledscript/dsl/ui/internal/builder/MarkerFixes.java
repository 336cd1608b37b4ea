package org.ledscript.dsl.ui.internal.builder;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.lsp4j.Position;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.ledscript.dsl.ui.internal.client.Fixes;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.OpenScripts;
import org.ledscript.dsl.ui.internal.editor.Editors;
import org.ledscript.dsl.ui.internal.editor.Edits;

/**
 * The quick fixes of the Problems view. A marker keeps only their titles: the edit is asked for
 * when one is chosen, because the text may have changed since it was saved.
 */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  /** The titles, one on each line. */
  static final String ATTRIBUTE = "org.ledscript.ui.fixes";

  @Override
  public boolean hasResolutions(IMarker marker) {
    return !marker.getAttribute(ATTRIBUTE, "").isEmpty();
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    // An editor asks too, and would list each fix twice.
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    if (window != null && OpenScripts.in(window.getPartService().getActivePart()).isPresent()) {
      return new IMarkerResolution[0];
    }
    return marker
        .getAttribute(ATTRIBUTE, "")
        .lines()
        .map(Fix::new)
        .toArray(IMarkerResolution[]::new);
  }

  private record Fix(String title) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return title;
    }

    @Override
    public void run(IMarker marker) {
      IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
      try {
        if (IDE.openEditor(page, marker) instanceof ITextEditor editor
            && editor.getSelectionProvider().getSelection() instanceof ITextSelection marked) {
          OpenScripts.in(editor).ifPresent(script -> apply(editor, script, marked));
        }
      } catch (PartInitException e) {
        StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
      }
    }

    private void apply(ITextEditor editor, OpenScript script, ITextSelection marked) {
      Position start = Locations.position(script.document(), marked.getOffset());
      script.ask(
          Fixes.in(script.uri()),
          fixes ->
              fixes.startingAt(start).stream()
                  .filter(action -> action.getTitle().equals(title))
                  .findFirst()
                  .ifPresentOrElse(
                      action -> Edits.apply(title, script, action.getEdit()),
                      () -> Editors.refuse(editor, "The unsaved text does not have this problem")));
    }
  }
}
