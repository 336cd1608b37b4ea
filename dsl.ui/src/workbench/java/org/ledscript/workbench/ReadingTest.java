package org.ledscript.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the editor shows of a script. */
class ReadingTest extends WorkbenchCase {
  private static final RGB KEYWORD = new RGB(127, 0, 85);
  private static final RGB COMMENT = new RGB(63, 127, 95);
  private static final RGB STRING = new RGB(42, 0, 255);

  @Test
  void highlightsAndFollowsEdits() throws Exception {
    Editor editor = project.edit("a.led", "// Top\n" + SCRIPT);
    assertEquals(COMMENT, editor.colour("// Top"));
    assertEquals(KEYWORD, editor.colour("animation"));
    assertEquals(STRING, editor.colour("\"A\""));

    editor.replace("display", "/* display");
    editor.replace("wait 1 s", "*/ wait 1 s");
    Ui.awaitEqual(COMMENT, () -> editor.colour("animation"));
    editor.replace("/* ", "");
    editor.replace("*/ ", "");
    Ui.awaitEqual(KEYWORD, () -> editor.colour("animation"));
    assertEquals(STRING, editor.colour("\"A\""));
  }

  @Test
  void underlinesErrorsWhileTyping() throws Exception {
    Editor editor = project.edit("a.led", SCRIPT);
    editor.caretAfter("on sign");
    Screen.type("al2");
    editor.awaitProblems("error unknown-name signal2");
    assertTrue(editor.isDirty());
    editor.hover("signal2", "[unknown-name]");
    editor.replace("signal2", "sign");
    editor.awaitProblems();
  }

  @Test
  void findsItsPlaceBehindAByteOrderMarkWindowsLineEndsAndEmoji() throws Exception {
    Editor editor = project.edit("a.led", "\uFEFF" + SCRIPT.replace("\n", "\r\n"));
    editor.replace("wait 1 s", "/* 💡💡 */ wait pause");
    editor.awaitProblems("error unknown-name pause");
  }

  @Test
  void followsAnImportedFileSavedOrNot() throws Exception {
    project.write("board.led", TestProject.BOARD.replace("sign", "wall"));
    Editor editor = project.edit("a.led", IMPORTER);
    editor.awaitProblems("error unknown-name sign");
    IFile board = project.write("board.led", TestProject.BOARD);
    editor.awaitProblems();
    Editor.open(board).replace("sign", "wall");
    editor.awaitProblems("error unknown-name sign");
  }

  @Test
  void checksAFileOutsideTheWorkspace(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("board.led"), TestProject.BOARD);
    Editor editor =
        Editor.open(Files.writeString(folder.resolve("a.led"), IMPORTER.replace("1 s", "pause")));
    editor.awaitProblems("error unknown-name pause");
  }

  @Test
  void goesOnAfterTheFileIsRenamed() throws Exception {
    Editor editor = project.edit("a.led", SCRIPT);
    project.get().getFile("a.led").move(IPath.fromOSString("b.led"), true, null);
    Editor.awaitActive("b.led");
    editor.replace("1 s", "pause");
    editor.awaitProblems("error unknown-name pause");
    assertEquals(KEYWORD, editor.colour("animation"));
  }

  @Test
  void hoverGivesAPartsLimitsInTheEditorsFont() throws Exception {
    Editor editor = project.edit("a.led", SCRIPT);
    StyledText popup = editor.hover("MAX7219", "10 MHz");
    Screen.capture("hover");
    assertEquals(Ui.get(JFaceResources::getTextFont), Ui.get(popup::getFont));
  }

  @Test
  void hoverDrawsATextAsDotsHoweverLongItIs() throws Exception {
    Editor editor =
        project.edit("a.led", SCRIPT.replace("wait 1 s", "scroll \"" + "H".repeat(20) + "\""));
    Shell letter = Ui.get(editor.hover("\"A\"", "5 by")::getShell);
    Ui.await(
        () -> Dots.in(letter).toString(),
        dots -> dots.startsWith("[.###.\n#...#\n") && dots.contains("\n#####\n"));

    Screen.point(new Point(0, 0));
    Shell line = Ui.get(editor.hover("HHH", "119 by")::getShell);
    Screen.capture("hover-picture");
    Ui.awaitEqual(
        List.of("#####.".repeat(12), "#####.".repeat(7) + "#####"),
        () -> Dots.in(line).stream().map(picture -> picture.lines().toList().get(3)).toList());

    // The mouse going in replaces it with one that can be scrolled.
    Point inside = Ui.get(() -> line.toDisplay(30, 12));
    Screen.point(inside);
    Screen.point(new Point(inside.x + 2, inside.y + 2));
    Shell entered =
        Ui.awaitFirst(() -> Widgets.popups().filter(shell -> (shell.getStyle() & SWT.RESIZE) != 0));
    Ui.awaitEqual(2, () -> Dots.in(entered).size());
    Screen.capture("hover-entered");
  }

  @Test
  void opensADeclarationInAnotherFile() throws Exception {
    project.write("board.led", TestProject.BOARD);
    project.edit("a.led", IMPORTER).caretAfter("on si");
    Screen.press("F3");
    Ui.awaitEqual("sign", Editor.awaitActive("board.led")::selection);
  }

  @Test
  void opensAnImportedFile() throws Exception {
    project.write("board.led", TestProject.BOARD);
    project.edit("a.led", IMPORTER).caretAfter("\"boa");
    Screen.press("F3");
    assertEquals(TestProject.BOARD, Editor.awaitActive("board.led").text());
  }

  @Test
  void outlinesTheUnsavedText() throws Exception {
    Editor editor = project.edit("a.led", SCRIPT);
    Composite view = Widgets.view(IPageLayout.ID_OUTLINE, "Outline");
    Tree tree = Ui.awaitFirst(() -> Widgets.all(view, Tree.class));
    editor.replace("main", "greet");
    Ui.awaitEqual(
        List.of("bus  chain", "sign  display", "greet  animation"),
        () -> Stream.of(tree.getItems()).map(TreeItem::getText).toList());
    Ui.run(
        () -> {
          Event click = new Event();
          click.item = tree.getItem(2);
          tree.setSelection(tree.getItem(2));
          tree.notifyListeners(SWT.Selection, click);
        });
    Ui.awaitEqual("greet", editor::selection);
  }

  @Test
  void foldsBlocksAndKeepsThemFoldedWhileTyping() throws Exception {
    Editor editor = project.edit("a.led", SCRIPT);
    ProjectionViewer viewer = editor.viewer();
    Ui.awaitTrue(() -> viewer.getProjectionAnnotationModel().getAnnotationIterator().hasNext());
    Ui.run(() -> viewer.doOperation(ProjectionViewer.COLLAPSE_ALL));
    editor.replace("display", "const step = nothing\ndisplay");
    editor.awaitProblems("error unknown-name nothing");
    String shown = Ui.get(viewer.getTextWidget()::getText);
    assertTrue(
        shown.contains("animation main") && !shown.contains("show") && !shown.contains("chips"),
        shown);
  }
}
