package org.ledscript.dsl.ui.internal.grid;

import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;

/** Where the grid opens. Left to Eclipse, that would be on top of the preview. */
final class GridPlace {
  private static final float SHARE_OF_WIDTH = 0.45f;

  private GridPlace() {}

  /**
   * Keeps room right of the editors, unless the grid has a place. A perspective extension would not
   * reach a perspective that was open before the plug-in was installed.
   */
  static void reserve(IWorkbenchPage page) {
    IWorkbenchWindow window = page.getWorkbenchWindow();
    EModelService model = window.getService(EModelService.class);
    MPerspective perspective = model.getActivePerspective(window.getService(MWindow.class));
    if (perspective != null
        && !page.isPageZoomed()
        && model.find(GridView.ID, perspective) == null
        && model.find(IPageLayout.ID_EDITOR_AREA, perspective) instanceof MPlaceholder editors) {
      MPlaceholder grid = window.getService(EPartService.class).createSharedPart(GridView.ID);
      grid.setToBeRendered(false);
      grid.setCloseable(true);
      MPartStack stack = model.createModelElement(MPartStack.class);
      stack.setToBeRendered(false);
      stack.getChildren().add(grid);
      model.insert(stack, editors, EModelService.RIGHT_OF, SHARE_OF_WIDTH);
    }
  }

  /** Whether the user has put it away, so that showing it would pop it up over the editor. */
  static boolean isOutOfTheWay(IWorkbenchPage page) {
    IViewReference grid = page.findViewReference(GridView.ID);
    return page.isPageZoomed()
        || (grid != null && page.getPartState(grid) == IWorkbenchPage.STATE_MINIMIZED);
  }
}
