package org.ledscript.dsl.ui.internal.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.OpenScripts;

/** A command that changes the script in the active editor. */
abstract class EditCommand extends AbstractHandler {
  abstract void run(ITextEditor editor, OpenScript script, ITextSelection selection);

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor
        && editor instanceof ITextEditorExtension2 guarded
        && guarded.validateEditorInputState()
        && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
      OpenScripts.in(editor).ifPresent(script -> run(editor, script, selection));
    }
    return null;
  }

  /** Says in the status line, until the caret moves, why nothing was done. */
  static void refuse(ITextEditor editor, String reason) {
    editor.getAdapter(IEditorStatusLine.class).setMessage(true, reason, null);
  }
}
