package org.ledscript.dsl.ui.internal.grid;

import java.util.function.Consumer;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CaretListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.protocol.ArtRequest;
import org.ledscript.dsl.ide.internal.protocol.ArtView;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.OpenScripts;
import org.ledscript.dsl.ui.internal.client.RequestFailures;

/** A part of each editor that opens the grid when the cursor enters a picture. */
public final class CursorWatcher implements IReconciler {
  /** The cursor must rest this long, so that one that passes through opens nothing. */
  private static final int REST_MS = 200;

  private final Runnable look = this::look;
  private final Listener moved = event -> lookSoon();
  private final CaretListener caret = event -> lookSoon();
  private @Nullable ITextViewer viewer;

  /** The picture that the cursor was last in. A grid that the user closed stays so within it. */
  private @Nullable String entered;

  @Override
  public void install(ITextViewer installed) {
    viewer = installed;
    installed.getTextWidget().addCaretListener(caret);
    installed.getTextWidget().addListener(SWT.FocusIn, moved);
    installed.getTextWidget().addListener(SWT.Modify, moved);
  }

  @Override
  public void uninstall() {
    if (viewer != null && viewer.getTextWidget() != null && !viewer.getTextWidget().isDisposed()) {
      viewer.getTextWidget().removeCaretListener(caret);
      viewer.getTextWidget().removeListener(SWT.FocusIn, moved);
      viewer.getTextWidget().removeListener(SWT.Modify, moved);
    }
    viewer = null;
  }

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  /** Asks for the picture at an editor's cursor. The listener gets null if there is none. */
  static void ask(ITextEditor editor, OpenScript script, Consumer<ArtView.@Nullable Art> listener) {
    if (editor.getSelectionProvider().getSelection() instanceof ITextSelection cursor) {
      var request =
          new ArtRequest(
              script.uri(),
              Locations.position(script.document(), cursor.getOffset()),
              "look",
              0,
              0,
              0,
              false,
              null);
      script.ask(server -> server.art(request), view -> listener.accept(view.art()));
    }
  }

  private void lookSoon() {
    Display.getCurrent().timerExec(REST_MS, look);
  }

  private void look() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    IWorkbenchPage page = window == null ? null : window.getActivePage();
    // The grid's own edits move the cursor too, but then the editor is not the active part.
    if (viewer != null
        && page != null
        && page.getActivePart() instanceof ITextEditor editor
        && editor.getAdapter(ITextOperationTarget.class) == viewer) {
      GridPlace.reserve(page);
      OpenScripts.in(editor)
          .ifPresent(script -> ask(editor, script, art -> found(editor, script, art)));
    }
  }

  private void found(ITextEditor editor, OpenScript script, ArtView.@Nullable Art art) {
    String before = entered;
    entered = art == null ? null : art.title();
    IWorkbenchPage page = editor.getSite().getPage();
    if (art == null || viewer == null || page.getActivePart() != editor) {
      return;
    }
    try {
      IViewPart view =
          GridView.opensByItself() && !art.title().equals(before) && !GridPlace.isOutOfTheWay(page)
              ? page.showView(GridView.ID, null, IWorkbenchPage.VIEW_VISIBLE)
              : page.findView(GridView.ID);
      if (view instanceof GridView grid) {
        grid.edit(editor, script, art);
      }
    } catch (PartInitException e) {
      RequestFailures.log(e);
    }
  }
}
