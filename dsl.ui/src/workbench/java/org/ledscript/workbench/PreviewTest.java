package org.ledscript.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PreviewTest extends WorkbenchCase {
  private static final String TWO_PICTURES =
      TestProject.BOARD
          + """
          image first { |##.....#| }
          image second { |..####..| }
          animation main on sign {
              show first
              wait 700 ms
              show second
              wait 800 ms
          }
          """;

  private static final String ALARM =
      TestProject.BOARD.replace("MAX7219", "MAX7219\n    rset 68 kOhm")
          + """
          input alarm: flag
          var rings: 0 .. 9
          animation main on sign {
              bar 1 in 0 .. 8
              wait until alarm
              set rings = rings + 1
              bar 6 in 0 .. 8
              wait 2 s
              signal rang
              wait until not alarm
          }
          """;

  private static final String BRANCHES =
      TestProject.BOARD
          + """
          var laps: 0 .. 99
          animation main on sign {
              parallel {
                  forever {
                      wait 300 ms
                      set laps = laps + 1
                  }
                  repeat 1 {
                      wait 500 ms
                      bar 3 in 0 .. 8
                      wait 9 s
                  }
              }
          }
          """;

  private Preview preview;

  @BeforeEach
  void openView() {
    Ui.run(() -> Ui.page().showView("org.ledscript.ui.preview"));
    preview = new Preview();
  }

  @AfterEach
  void closeView() {
    Ui.run(() -> Ui.page().hideView(Ui.page().findView("org.ledscript.ui.preview")));
    Ui.run(() -> Ui.page().hideView(Ui.page().findView("org.ledscript.ui.grid")));
  }

  @Test
  void playsRepeatsAndPauses() throws Exception {
    project.edit("a.led", TWO_PICTURES);
    preview.awaitTopRow("..####..");
    preview.awaitTopRow("##.....#");
    preview.seek(699);
    preview.awaitTopRow("##.....#");
    preview.seek(700);
    preview.awaitTopRow("..####..");
    Widgets.clickTool("Repeat");
    preview.seek(45_000);
    Widgets.clickTool("Play");
    preview.awaitLaterThan(46_200);
    Widgets.clickTool("Pause");
    Widgets.clickTool("Restart");
    preview.awaitTime(0);
    preview.awaitTopRow("##.....#");
  }

  @Test
  void anInputActsWhenChangedAndIsReplayedAndSavedAsATest() throws Exception {
    Editor editor = project.edit("a.led", ALARM);
    preview.seek(3000);
    preview.awaitTopRow("#.......");
    Button alarm = Widgets.field(preview.view, "alarm", Button.class);
    Widgets.click(alarm, "");
    preview.awaitTopRow("######..");
    Widgets.awaitLabel(preview.view, "rings =, 1,");
    Widgets.awaitLabel(preview.view, " mA, ");
    preview.seek(6000);
    Screen.capture("live");

    Screen.drag(preview.onTimeline(0.6), preview.onTimeline(0.1));
    preview.awaitTopRow("#.......");
    Ui.awaitEqual(false, alarm::getSelection);
    Screen.press("Next");
    preview.awaitTime(3001);
    preview.awaitTopRow("######..");
    Ui.awaitTrue(alarm::getSelection);

    Widgets.clickTool("Save as Test");
    Shell dialog = Widgets.dialog("Save as Test");
    Ui.run(() -> Widgets.all(dialog, Text.class).findFirst().orElseThrow().setText("rings"));
    Widgets.finish(dialog, "OK");
    String test = Ui.await(editor::text, text -> !text.equals(ALARM)).substring(ALARM.length());
    assertTrue(
        test.matches("(?s)\\s*test \"rings\".*3001 ms set alarm.*\\|######\\.\\.\\|.*"), test);
    editor.caretAfter("chain");
    Screen.press("ctrl+z");
    editor.awaitText(ALARM);
  }

  @Test
  void highlightsEveryBranchAndStepsByStatement() throws Exception {
    Editor editor = project.edit("a.led", BRANCHES);
    preview.seek(100);
    awaitHighlights(editor, "running wait 300 ms", "running wait 500 ms");
    RGB paper = background(editor, "set laps");
    Ui.await(() -> background(editor, "wait 300"), colour -> !colour.equals(paper));
    Widgets.clickTool("Step");
    awaitHighlights(editor, "running wait 500 ms", "stopped set laps = laps + 1");
    preview.awaitTime(300);
    Screen.capture("stepping");

    editor.caretAfter("bar 3");
    Screen.press("ctrl+r");
    awaitHighlights(editor, "running wait 300 ms", "stopped bar 3 in 0 .. 8");
    preview.awaitTime(500);
    Screen.press("F6");
    awaitHighlights(editor, "running wait 300 ms", "stopped wait 9 s");
    preview.awaitTopRow("###.....");

    // A position left in the document for each statement would make dozens; the edit adds a few.
    int positions = positions(editor);
    editor.replace("wait 300 ms", "wait 40 ms\nwait 40 ms");
    Widgets.clickTool("Play");
    preview.awaitLaterThan(2000);
    assertTrue(positions(editor) <= positions + 4);
    closeView();
    awaitHighlights(editor);
  }

  @Test
  void aClickOnAnLedTellsItsRegisterAndBit() throws Exception {
    project.edit(
        "a.led",
        TWO_PICTURES
            .replace("matrix on bus", "digits on bus { count 1 }")
            .replaceAll("(?s)image first.*", "animation main on sign { show 7 }"));
    preview.awaitPoints("###.....", LedArea.SEGMENTS);
    // In the data sheet's no-decode table, segment A is D6 and G is D0.
    preview.click(0.5, 0.05);
    Widgets.awaitLabel(preview.view, "register digit0 (0x01), bit 6: lit");
    preview.click(0.45, 0.5);
    Widgets.awaitLabel(preview.view, "register digit0 (0x01), bit 0: dark");
    Screen.capture("inspect");
  }

  @Test
  void playsOnWhileAnImportedFileIsEdited() throws Exception {
    Editor board = project.edit("board.led", TestProject.BOARD + "const level = 2\n");
    Editor sign =
        project.edit(
            "a.led", "import \"board.led\"\nanimation main on sign { bar level in 0 .. 8 }");
    preview.awaitTopRow("##......");
    board.caretAfter("level");
    board.replace("level = 2", "level = 5");
    preview.awaitTopRow("#####...");
    board.replace("MAX7219", "MAX72");
    Widgets.awaitLabel(preview.view, "board.led, line 2");
    preview.awaitTopRow("#####...");
    board.replace("MAX72", "MAX7221");
    sign.replace("0 .. 8", "0 .. 40");
    preview.awaitTopRow("#.......");
  }

  @Test
  void aStepIntoAnImportedFileOpensIt() throws Exception {
    project.write(
        "blink.led", TestProject.BOARD + "animation flash on sign { bar 4 in 0 .. 8 wait 1 s }");
    Editor sign =
        project.edit(
            "a.led", "import \"blink.led\"\nanimation main on sign { wait 1 s play flash }");
    preview.seek(0);
    Widgets.clickTool("Step");
    awaitHighlights(sign, "stopped play flash");
    Screen.press("F6");
    awaitHighlights(Editor.awaitActive("blink.led"), "stopped bar 4 in 0 .. 8");
    Screen.press("F6");
    preview.awaitTopRow("####....");
    preview.awaitTime(1000);
  }

  @Test
  void followsTheUnsavedTextAndKeepsTheLastGoodPicture() throws Exception {
    Editor editor = project.edit("a.led", TWO_PICTURES);
    preview.seek(900);
    editor.replace("..####..", "#.#.#.#.");
    preview.awaitTopRow("#.#.#.#.");
    preview.awaitTime(900);
    editor.replace("show first", "show third");
    Widgets.awaitLabel(preview.view, "'third'");
    preview.awaitTopRow("#.#.#.#.");
  }

  @Test
  void followsTheActiveEditorAndTheChosenAnimation() throws Exception {
    project.edit("a.led", TWO_PICTURES);
    preview.awaitTopRow("##.....#");
    project.edit(
        "b.led",
        TestProject.BOARD
            + "animation main on sign { bar 1 in 0 .. 8 }\nanimation more on sign { bar 5 in 0 .. 8 }");
    preview.awaitTopRow("#.......");
    Widgets.choose(Ui.awaitFirst(() -> Widgets.all(preview.view, Combo.class)), "more");
    preview.awaitTopRow("#####...");
    Ui.run(() -> Ui.page().closeAllEditors(false));
    preview.awaitNoDisplay();
  }

  @Test
  void hasAControlForEachKindOfInput() throws Exception {
    project.edit(
        "a.led",
        TestProject.BOARD
            + """
            input art: image 8, 1
            input level: -0.4 .. 0.4 = -0.2
            input band[2]: 0 .. 8
            input pace: 1 ms .. 900 ms = 900 ms
            input word: text 2 chars
            animation main on sign {
                during 1 s { watch { bar level in -0.4 .. 0.4 } }
                during 1 s { watch { bar band[1] in 0 .. 8 } }
                wait pace
                during 1 s { watch { show art } }
                watch { show word font wide }
            }
            font wide extends standard { glyph "a" { |###| |...| |...| |...| |...| |...| |...| } }
            """);
    preview.seek(100);
    preview.awaitTopRow("##......");
    spin("level", 3);
    preview.awaitTopRow("#######.");
    spin("band[1]", 4);
    spin("pace (ms)", 50);
    preview.seek(2049);
    preview.awaitTopRow("####....");
    preview.seek(2050);
    preview.awaitTopRow("........");
    LedArea art = new LedArea(preview.view, 1);
    Screen.drag(art.at(0.3, 0.5), art.at(0.7, 0.5));
    preview.awaitTopRow("..####..");
    preview.seek(4000);
    Widgets.fill(preview.view, "word", "aa");
    preview.awaitTopRow("###.###.");
    Screen.capture("inputs");
  }

  @Test
  void drawsSevenSegmentDigits() throws Exception {
    Editor editor =
        project.edit(
            "a.led",
            TestProject.BOARD.replace("matrix on bus", "digits on bus { count 1 }")
                + "animation main on sign { show 4 }");
    preview.awaitPoints(".##..##.", LedArea.SEGMENTS);
    editor.replace("show 4", "show \"2.\"");
    preview.awaitPoints("##.##.##", LedArea.SEGMENTS);
  }

  private static void awaitHighlights(Editor editor, String... expected) {
    Ui.awaitEqual(
        List.of(expected),
        () -> {
          IAnnotationModel model = editor.viewer().getAnnotationModel();
          List<String> found = new ArrayList<>();
          for (Iterator<Annotation> all = model.getAnnotationIterator(); all.hasNext(); ) {
            Annotation annotation = all.next();
            if (annotation.getType().matches("org.ledscript.ui.(running|stopped)")) {
              var place = model.getPosition(annotation);
              found.add(
                  annotation.getType().replaceAll(".*\\.", "")
                      + " "
                      + editor.viewer().getDocument().get(place.offset, place.length));
            }
          }
          return found.stream().sorted().toList();
        });
  }

  private static RGB background(Editor editor, String piece) {
    return Ui.get(
        () -> {
          StyledText text = editor.viewer().getTextWidget();
          StyleRange style = text.getStyleRangeAtOffset(text.getText().indexOf(piece));
          return (style == null || style.background == null
                  ? text.getBackground()
                  : style.background)
              .getRGB();
        });
  }

  private static int positions(Editor editor) {
    return Ui.get(
        () -> editor.viewer().getDocument().getPositions(IDocument.DEFAULT_CATEGORY).length);
  }

  private void spin(String label, int value) {
    Spinner spinner = Widgets.field(preview.view, label, Spinner.class);
    Ui.run(() -> spinner.setSelection(value));
  }
}
