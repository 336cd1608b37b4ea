package org.ledscript.dsl.ui.internal.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.OpenScripts;

/** A command about the script in the active editor. */
public abstract class ScriptCommand extends AbstractHandler {
  protected abstract void run(ITextEditor editor, OpenScript script, ITextSelection selection);

  boolean mayRun(ITextEditor editor) {
    return true;
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor
        && mayRun(editor)
        && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
      OpenScripts.in(editor).ifPresent(script -> run(editor, script, selection));
    }
    return null;
  }
}
