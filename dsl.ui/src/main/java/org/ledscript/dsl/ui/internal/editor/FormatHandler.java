package org.ledscript.dsl.ui.internal.editor;

import org.eclipse.jface.text.ITextSelection;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.ui.texteditor.ITextEditor;
import org.ledscript.dsl.ui.internal.client.DiagnosticText;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.RequestFailures;

/** Formats the whole script. */
public final class FormatHandler extends EditCommand {
  @Override
  protected void run(ITextEditor editor, OpenScript script, ITextSelection selection) {
    var params = new DocumentFormattingParams(script.id(), new FormattingOptions(4, true));
    script.ask(
        s -> s.getTextDocumentService().formatting(params),
        edits -> {
          if (!edits.isEmpty()) {
            Edits.apply(script.document(), edits);
          } else if (script.diagnostics().stream().anyMatch(DiagnosticText::isSyntaxError)) {
            Editors.refuse(editor, "A script with a syntax error cannot be formatted");
          }
        },
        failure -> Editors.refuse(editor, RequestFailures.message(failure)));
  }
}
