package org.ledscript.dsl.ui.internal.editor;

import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/** A command that changes the script, which must be writable. */
abstract class EditCommand extends ScriptCommand {
  @Override
  boolean mayRun(ITextEditor editor) {
    return editor instanceof ITextEditorExtension2 guarded && guarded.validateEditorInputState();
  }
}
