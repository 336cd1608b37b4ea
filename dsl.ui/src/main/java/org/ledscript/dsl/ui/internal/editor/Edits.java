package org.ledscript.dsl.ui.internal.editor;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.RequestFailures;
import org.ledscript.dsl.ui.internal.refactoring.FilesEdit;
import org.ledscript.dsl.ui.internal.refactoring.TextChanges;

/** Applies the server's edits, as one step for Undo. */
public final class Edits {
  private Edits() {}

  public static void apply(String title, OpenScript script, WorkspaceEdit edit) {
    Map<String, List<TextEdit>> changes = edit.getChanges();
    List<TextEdit> own = changes.get(script.uri());
    if (own != null && changes.size() == 1) {
      apply(script.document(), own);
    } else {
      new FilesEdit(title, changes).schedule();
    }
  }

  /** For a view that edits an editor's text. Says whether it could, as a file may be read-only. */
  public static boolean apply(ITextEditor editor, List<? extends TextEdit> edits) {
    if (editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()) {
      return false;
    }
    apply(editor.getDocumentProvider().getDocument(editor.getEditorInput()), edits);
    return true;
  }

  public static void apply(IDocument document, List<? extends TextEdit> edits) {
    apply(document, TextChanges.convert(document, edits));
  }

  static void apply(IDocument document, MultiTextEdit edit) {
    IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    undo.beginCompoundChange();
    try {
      new RewriteSessionEditProcessor(document, edit, MultiTextEdit.NONE).performEdits();
    } catch (BadLocationException e) {
      RequestFailures.log(e);
    } finally {
      undo.endCompoundChange();
    }
  }
}
