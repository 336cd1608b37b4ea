package org.ledscript.dsl.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.text.edits.DeleteEdit;
import org.eclipse.text.edits.InsertEdit;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.ui.texteditor.ITextEditor;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.RequestFailures;

/** Comments the selected lines out, or back in if they all are comments. */
public final class ToggleComment extends EditCommand {
  private static final String MARK = "//";

  private record Line(int offset, String text) {
    int indent() {
      return text.length() - text.stripLeading().length();
    }
  }

  @Override
  protected void run(ITextEditor editor, OpenScript script, ITextSelection selection) {
    try {
      Edits.apply(
          script.document(),
          toggle(script.document(), selection.getStartLine(), selection.getEndLine()));
    } catch (BadLocationException e) {
      RequestFailures.log(e);
    }
  }

  private static MultiTextEdit toggle(IDocument document, int first, int last)
      throws BadLocationException {
    List<Line> lines = new ArrayList<>();
    for (int number = first; number <= last; number++) {
      IRegion line = document.getLineInformation(number);
      lines.add(new Line(line.getOffset(), document.get(line.getOffset(), line.getLength())));
    }
    lines.removeIf(line -> line.text.isBlank());
    boolean commented = lines.stream().allMatch(line -> line.text.startsWith(MARK, line.indent()));
    int column = lines.stream().mapToInt(Line::indent).min().orElse(0);
    MultiTextEdit edit = new MultiTextEdit();
    for (Line line : lines) {
      int length = MARK.length() + (line.text.startsWith(MARK + " ", line.indent()) ? 1 : 0);
      edit.addChild(
          commented
              ? new DeleteEdit(line.offset + line.indent(), length)
              : new InsertEdit(line.offset + column, MARK + " "));
    }
    return edit;
  }
}
