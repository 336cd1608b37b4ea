package org.ledscript.dsl.ui.internal.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.lsp4j.Location;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.OpenScripts;

/** Takes the user to a place in a file. */
public final class Editors {
  private Editors() {}

  public static void show(Location location) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    try {
      IEditorPart part = page.getActiveEditor();
      if (OpenScripts.in(part)
          .filter(script -> script.uri().equals(location.getUri()))
          .isPresent()) {
        page.activate(part);
      } else {
        part = IDE.openEditorOnFileStore(page, Locations.store(location.getUri()));
      }
      if (part instanceof ITextEditor editor) {
        IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        IRegion place = Locations.region(document, location.getRange());
        editor.selectAndReveal(place.getOffset(), place.getLength());
      }
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }

  /** Says in the status line, until the caret moves, why nothing was done. */
  public static void refuse(ITextEditor editor, String reason) {
    editor.getAdapter(IEditorStatusLine.class).setMessage(true, reason, null);
  }
}
