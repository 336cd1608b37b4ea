package org.ledscript.dsl.ui.internal.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;
import org.ledscript.dsl.ui.internal.client.RequestFailures;

/** Indents as the user types: further in after an opening brace, and back out at a closing one. */
public final class Indentation implements IAutoEditStrategy {
  static final String STEP = "    ";

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (command.text == null || command.length > 0) {
      return;
    }
    String before;
    try {
      int start = document.getLineInformationOfOffset(command.offset).getOffset();
      before = document.get(start, command.offset - start);
    } catch (BadLocationException e) {
      RequestFailures.log(e);
      return;
    }
    if (TextUtilities.equals(document.getLegalLineDelimiters(), command.text) >= 0) {
      command.text += of(before) + (before.stripTrailing().endsWith("{") ? STEP : "");
    } else if (command.text.equals("\t")) {
      command.text = STEP.substring(before.length() % STEP.length());
    } else if (command.text.equals("}") && before.isBlank() && before.endsWith(STEP)) {
      command.offset -= STEP.length();
      command.length = STEP.length();
    }
  }

  static String of(String line) {
    return line.substring(0, line.length() - line.stripLeading().length());
  }
}
