package org.ledscript.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class GridTest extends WorkbenchCase {
  private static final String ID = "org.ledscript.ui.grid";

  private static final String SCRIPT =
      TestProject.BOARD
          + """
          image arrow { |#...| |....| }
          animation main on sign { show arrow }
          """;

  private Editor editor;
  private Composite view;

  @AfterEach
  void closeView() {
    Ui.run(() -> Ui.page().hideView(Ui.page().findView(ID)));
  }

  @Test
  void aStrokeIsOneUndoableEdit() throws Exception {
    LedArea dots = enter(SCRIPT, "image ar");
    dots.awaitTopRow("#...");
    assertTrue(
        Ui.get(editor.viewer().getTextWidget()::isFocusControl), "the editor keeps the keyboard");
    StyledText text = editor.viewer().getTextWidget();
    assertTrue(
        dots.at(0, 0).x > Ui.get(() -> text.toDisplay(text.getSize())).x, "beside the editor");
    Screen.drag(dots.at(0.37, 0.25), dots.at(0.88, 0.25));
    awaitRows("|####| |....|");
    Screen.drag(dots.at(0.12, 0.25), dots.at(0.37, 0.25));
    awaitRows("|..##| |....|");
    Screen.press("Down");
    Screen.press("Down");
    Screen.press("space");
    awaitRows("|..##| |#...|");
    Screen.press("ctrl+z");
    awaitRows("|..##| |....|");
    Screen.press("ctrl+z");
    awaitRows("|####| |....|");
    dots.awaitTopRow("####");
    editor.caretAfter("chain");
    Screen.press("ctrl+z");
    editor.awaitText(SCRIPT);
    dots.awaitTopRow("#...");
  }

  @Test
  void shiftsFlipsAndResizes() throws Exception {
    enter(SCRIPT, "image ar").awaitTopRow("#...");
    editor.replace("chain", "// The picture moves down.\nchain");
    // Without waiting between them, as a quick hand would.
    Stream.of("\u2192", "\u2193", "Flip \u2194").forEach(Widgets::clickTool);
    awaitRows("|....| |..#.|");
    Widgets.clickTool("Flip \u2195");
    awaitRows("|..#.| |....|");
    resize("6");
    awaitRows("|..#...| |......|");
    resize("0");
    Widgets.awaitLabel(view, "A side takes 1 to");
    Widgets.clickTool("Invert");
    awaitRows("|##.###| |######|");
  }

  @Test
  void addsReordersAndPlaysFrames() throws Exception {
    LedArea dots = enter(SCRIPT.replace("show arrow", "show arrow[0]"), "image ar");
    dots.awaitTopRow("#...");
    Widgets.clickTool("Add Frame");
    Widgets.awaitLabel(view, "frame 2 of 2");
    Widgets.clickTool("\u2192");
    awaitRows("|#...| |....| |.#..| |....|");
    LedArea player = new LedArea(view, 1);
    player.awaitTopRow("#...");
    player.awaitTopRow(".#..");
    Widgets.clickTool("Earlier");
    awaitRows("|.#..| |....| |#...| |....|");
    Widgets.awaitLabel(view, "frame 1 of 2");
    Screen.capture("grid");
    LedArea strip = new LedArea(view, 2);
    Screen.drag(strip.at(0.2, 0.5), strip.at(0.8, 0.5));
    awaitRows("|#...| |....| |.#..| |....|");
    strip.click(0.2, 0.5);
    dots.awaitTopRow("#...");
    Widgets.clickTool("Remove");
    awaitRows("|.#..| |....|");
  }

  @Test
  void segmentsAreClickedOnADigit() throws Exception {
    String script = SCRIPT + "font own extends standard { glyph \"x\" segments \"ad\" }\n";
    LedArea digit = enter(script, "glyph");
    digit.awaitPoints("#..#....", LedArea.SEGMENTS);
    for (int segment : new int[] {0, 1, 6, 7}) {
      digit.click(LedArea.SEGMENTS[segment][0], LedArea.SEGMENTS[segment][1]);
    }
    editor.awaitText(script.replace("\"ad\"", "\"bdgp\""));
    digit.awaitPoints(".#.#..##", LedArea.SEGMENTS);
    Screen.capture("grid-segments");
    project.edit("b.led", SCRIPT);
    Widgets.awaitLabel(view, "Put the cursor in a glyph");
  }

  /** Puts the cursor in a picture, and waits for the grid to open by itself. */
  private LedArea enter(String script, String before) throws Exception {
    editor = project.edit("a.led", script);
    editor.caretAfter(before);
    Ui.awaitTrue(() -> Ui.page().findView(ID) != null);
    view = Widgets.view(ID, "Drawing Grid");
    return new LedArea(view, 0);
  }

  private void resize(String width) {
    Widgets.fill(view, "Size", width);
    Text field = Widgets.field(view, "Size", Text.class);
    Ui.run(() -> field.notifyListeners(SWT.DefaultSelection, new Event()));
  }

  private void awaitRows(String expected) {
    Ui.awaitEqual(
        expected,
        () ->
            Pattern.compile("\\|[#.]+\\|")
                .matcher(editor.text())
                .results()
                .map(row -> row.group())
                .collect(Collectors.joining(" ")));
  }
}
