package org.ledscript.dsl.ui.internal.editor;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextSelection;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.RequestFailures;

/** One proposal. It stays on offer while the user types more of it. */
final class ServerProposal implements PlainProposal, ICompletionProposalExtension2 {
  private final CompletionItem item;
  private final ITextViewer viewer;
  private final int start;
  private final int askedAt;
  private final int replacedAfterCaret;
  private @Nullable Point selection;

  ServerProposal(CompletionItem item, ITextViewer viewer, int offset) {
    IRegion replaced =
        Locations.region(viewer.getDocument(), item.getTextEdit().getLeft().getRange());
    this.item = item;
    this.viewer = viewer;
    this.start = replaced.getOffset();
    this.askedAt = offset;
    this.replacedAfterCaret = Math.max(0, start + replaced.getLength() - offset);
  }

  @Override
  public String getDisplayString() {
    return item.getDetail() == null ? item.getLabel() : item.getLabel() + " – " + item.getDetail();
  }

  @Override
  public boolean validate(IDocument document, int offset, @Nullable DocumentEvent event) {
    String word = Objects.requireNonNullElse(item.getFilterText(), item.getLabel());
    try {
      return offset >= start
          && word.regionMatches(true, 0, document.get(start, offset - start), 0, offset - start);
    } catch (BadLocationException e) {
      return false;
    }
  }

  /** Whether there is more to it than the user has typed. */
  boolean addsText() {
    int typed = Math.max(0, viewer.getSelectedRange().x - start);
    return !item.getTextEdit()
        .getLeft()
        .getNewText()
        .equals(new TextSelection(viewer.getDocument(), start, typed).getText());
  }

  @Override
  public void apply(IDocument document) {
    apply(viewer, '\0', SWT.NONE, askedAt);
  }

  @Override
  public void apply(ITextViewer target, char trigger, int stateMask, int offset) {
    IDocument document = target.getDocument();
    TextEdit edit = item.getTextEdit().getLeft();
    try {
      IRegion line = document.getLineInformationOfOffset(start);
      String indent = AutoEdits.indentOf(document.get(line.getOffset(), line.getLength()));
      String text =
          edit.getNewText()
              .replace("\t", AutoEdits.STEP)
              .replaceAll("\\R", TextUtilities.getDefaultLineDelimiter(document) + indent);
      Snippet snippet =
          item.getInsertTextFormat() == InsertTextFormat.Snippet
              ? Snippet.parse(text)
              : new Snippet(text, List.of(), text.length());
      document.replace(start, offset + replacedAfterCaret - start, snippet.text());
      selection = new Point(start + snippet.exit(), 0);
      if (!snippet.fields().isEmpty()) {
        enterFields(snippet);
      }
    } catch (BadLocationException e) {
      RequestFailures.log(e);
    }
  }

  /** Lets Tab walk through the snippet's fields. */
  private void enterFields(Snippet snippet) throws BadLocationException {
    Map<Integer, LinkedPositionGroup> groups = new TreeMap<>();
    for (Snippet.Field field : snippet.fields()) {
      groups
          .computeIfAbsent(field.number(), number -> new LinkedPositionGroup())
          .addPosition(
              new LinkedPosition(
                  viewer.getDocument(), start + field.offset(), field.length(), field.number()));
    }
    LinkedModeModel model = new LinkedModeModel();
    for (LinkedPositionGroup group : groups.values()) {
      model.addGroup(group);
    }
    model.forceInstall();
    LinkedModeUI fields = new EditorLinkedModeUI(model, viewer);
    fields.setExitPosition(viewer, start + snippet.exit(), 0, Integer.MAX_VALUE);
    fields.enter();
    selection =
        new Point(fields.getSelectedRegion().getOffset(), fields.getSelectedRegion().getLength());
  }

  @Override
  public @Nullable Point getSelection(IDocument document) {
    return selection;
  }

  @Override
  public void selected(ITextViewer target, boolean smartToggle) {
    // Nothing is previewed in the text.
  }

  @Override
  public void unselected(ITextViewer target) {
    // Nothing is previewed in the text.
  }
}
