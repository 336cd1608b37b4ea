package org.ledscript.dsl.ui.internal.preview;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** The commands Step and Run to Line, which open the preview if need be. */
public final class StepHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    try {
      IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
      if (page.showView(PreviewView.ID, null, IWorkbenchPage.VIEW_VISIBLE)
          instanceof PreviewView preview) {
        if (event.getCommand().getId().equals("org.ledscript.ui.runToLine")) {
          preview.runToLine();
        } else {
          preview.step();
        }
      }
      return null;
    } catch (PartInitException e) {
      throw new ExecutionException("The Display Preview could not be opened", e);
    }
  }
}
