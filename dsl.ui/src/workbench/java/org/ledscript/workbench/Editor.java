package org.ledscript.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** An open script, as a user sees and works it. */
final class Editor {
  private final ITextEditor part;
  private final ProjectionViewer viewer;

  private Editor(IEditorPart part) {
    this.part = (ITextEditor) part;
    this.viewer = (ProjectionViewer) Ui.get(() -> part.getAdapter(ITextOperationTarget.class));
  }

  static Editor open(IFile file) {
    return new Editor(Ui.get(() -> IDE.openEditor(Ui.page(), file)));
  }

  static Editor open(Path outside) {
    return new Editor(
        Ui.get(() -> IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(outside.toUri()))));
  }

  static Editor awaitActive(String name) {
    return new Editor(
        Ui.awaitFirst(
            () ->
                Stream.ofNullable(Ui.page().getActiveEditor())
                    .filter(e -> e.getTitle().equals(name))));
  }

  String text() {
    return Ui.get(() -> viewer.getDocument().get());
  }

  String selection() {
    return Ui.get(() -> viewer.getTextWidget().getSelectionText());
  }

  boolean isDirty() {
    return Ui.get(part::isDirty);
  }

  ProjectionViewer viewer() {
    return viewer;
  }

  /** Selects a piece of text, and takes the keyboard. */
  void select(String piece) {
    select(offsetOf(piece), piece.length());
  }

  void caretAfter(String piece) {
    select(offsetOf(piece) + piece.length(), 0);
  }

  void replace(String piece, String with) {
    Ui.run(() -> viewer.getDocument().replace(offsetOf(piece), piece.length(), with));
  }

  void awaitText(String expected) {
    Ui.awaitEqual(expected, this::text);
  }

  /** Waits for the problems to be exactly these, each as {@code severity id underlined-text}. */
  void awaitProblems(String... expected) {
    Ui.awaitEqual(List.of(expected), this::problems);
  }

  /** The first colours show that the server has answered. */
  Editor awaitColours() {
    Ui.awaitTrue(
        () ->
            Stream.of(viewer.getTextWidget().getStyleRanges())
                .anyMatch(s -> s.fontStyle == SWT.BOLD));
    return this;
  }

  /** The colour in which a piece of text begins. */
  RGB colour(String piece) {
    return Ui.get(
        () -> {
          StyledText text = viewer.getTextWidget();
          StyleRange style = text.getStyleRangeAtOffset(offsetOf(piece));
          return (style == null || style.foreground == null
                  ? text.getForeground()
                  : style.foreground)
              .getRGB();
        });
  }

  /** Rests the mouse on a piece of text, and waits for a pop-up that holds the expected words. */
  StyledText hover(String piece, String expected) {
    StyledText text = viewer.getTextWidget();
    Point at = Ui.get(() -> text.toDisplay(text.getLocationAtOffset(offsetOf(piece) + 1)));
    Screen.point(new Point(at.x - 1, at.y + 6));
    Screen.point(new Point(at.x, at.y + 8));
    return Ui.awaitFirst(
        () ->
            Widgets.inPopups(StyledText.class).filter(popup -> popup.getText().contains(expected)));
  }

  /** Clicks the ruler of markers, beside a piece of text. */
  void clickRuler(String piece) {
    StyledText text = viewer.getTextWidget();
    int y = Ui.get(() -> text.toDisplay(text.getLocationAtOffset(offsetOf(piece))).y);
    Point bulb = new Point(Ui.get(() -> viewer.getControl().toDisplay(0, 0).x) + 6, y + 8);
    Screen.drag(bulb, bulb);
  }

  /** Waits for a list of proposals that holds one with this beginning. */
  static List<String> awaitProposal(String start) {
    return Ui.await(
        () ->
            Widgets.inPopups(Table.class)
                .flatMap(table -> Stream.of(table.getItems()))
                .map(TableItem::getText)
                .toList(),
        labels ->
            labels.stream().anyMatch(label -> label.startsWith(start))
                && labels.stream()
                    .noneMatch(label -> label.isEmpty() || label.startsWith("Computing")));
  }

  static void accept(String start) {
    List<String> labels = awaitProposal(start);
    for (int i = 0; !labels.get(i).startsWith(start); i++) {
      Screen.press("Down");
    }
    Screen.press("Return");
  }

  private void select(int offset, int length) {
    Ui.run(
        () -> {
          Ui.page().activate(part);
          part.selectAndReveal(offset, length);
        });
    Ui.awaitTrue(viewer.getTextWidget()::isFocusControl);
  }

  private List<String> problems() throws BadLocationException {
    IAnnotationModel model = viewer.getAnnotationModel();
    List<String> problems = new ArrayList<>();
    for (Iterator<Annotation> all = model.getAnnotationIterator(); all.hasNext(); ) {
      Annotation annotation = all.next();
      String severity = annotation.getType().replaceAll(".*\\.", "");
      if (Set.of("error", "warning").contains(severity)) {
        Position place = model.getPosition(annotation);
        String underlined = viewer.getDocument().get(place.offset, place.length);
        problems.add(severity + " " + TestProject.id(annotation.getText()) + " " + underlined);
      }
    }
    Collections.sort(problems);
    return problems;
  }

  private int offsetOf(String piece) {
    int offset = text().indexOf(piece);
    assertTrue(offset >= 0, "The script lacks " + piece);
    return offset;
  }
}
