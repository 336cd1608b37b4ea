package org.ledscript.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Running {@code test} blocks. */
class TestsViewTest extends WorkbenchCase {
  private static final String TESTED =
      TestProject.BOARD
          + """
          animation main on sign {
              show dash
              brightness 3
          }
          test "starts" {
              start main
              expect sign brightness 3
          }
          test "draws" {
              start main
              expect sign {
                  |#.#.....|
          """
          + "        |........|\n".repeat(7)
          + "    }\n}\nimage dash {\n    |##......|\n"
          + "    |........|\n".repeat(7)
          + "}\n";

  @AfterEach
  void closeView() {
    Ui.run(() -> Ui.page().hideView(Ui.page().findView("org.ledscript.ui.tests")));
  }

  @Test
  void aFailureShowsItsPicturesAndLeadsToItsLine() throws Exception {
    Editor editor = project.edit("a.led", TESTED);
    editor.caretAfter("main");
    Screen.press("ctrl+F11");
    Composite view = awaitSummary("1 passed, 1 failed");
    Table list = awaitRows(view, "draws  café sign/a.led:16", "starts  café sign/a.led:10");
    Screen.capture("tests");
    Ui.awaitEqual(
        List.of("#.#.....", "##......", "#+-....."),
        () -> Dots.in(view).stream().map(picture -> picture.substring(0, 8)).toList());

    clickTool("Copy Report");
    Clipboard clipboard = Ui.get(() -> new Clipboard(Ui.display()));
    Ui.await(
        () -> String.valueOf(clipboard.getContents(TextTransfer.getInstance())),
        report -> report.contains("found:\n  |##......|"));
    Ui.run(clipboard::dispose);

    Ui.run(() -> list.notifyListeners(SWT.DefaultSelection, new Event()));
    Ui.await(editor::selection, selected -> selected.startsWith("expect sign"));

    editor.replace("#.#", "##.");
    clickTool("Run Again");
    awaitSummary("2 passed, 0 failed");
    assertEquals(List.of(), Ui.get(() -> Dots.in(view)));
  }

  @Test
  void digitsKeepTheirStrokes() throws Exception {
    String script = SCRIPT.replace("matrix", "digits").replace("\"A\"", "\"0\"");
    project
        .edit("a.led", script + "test \"eight\" { start main expect sign \"8\" }\n")
        .caretAfter("main");
    Screen.press("ctrl+F11");
    Composite view = awaitSummary("0 passed, 1 failed");
    Ui.awaitFirst(
        () -> Widgets.all(view, StyledText.class).filter(text -> text.getText().contains("|-|")));
  }

  @Test
  void aProjectRunsAllItsScriptsAndSaysWhichHasErrors() throws Exception {
    project.write("plain.led", SCRIPT);
    project.write("good/a.led", TESTED.replace("#.#", "##."));
    project.write("broken.led", TESTED.replace("show dash", "wait pause"));
    project.addNature();
    Ui.run(
        () ->
            ((ISetSelectionTarget) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER))
                .selectReveal(new StructuredSelection(project.get())));
    Menu menu = Ui.get(Ui.await(Ui.display()::getFocusControl, Tree.class::isInstance)::getMenu);
    Screen.press("shift+F10");
    MenuItem run =
        Ui.awaitFirst(
            () ->
                Stream.of(menu.getItems())
                    .filter(item -> item.getText().startsWith("Run Ledscript Tests")));
    Ui.run(
        () -> {
          run.notifyListeners(SWT.Selection, new Event());
          menu.setVisible(false);
        });
    Composite view = awaitSummary("2 passed, 1 failed");
    awaitRows(
        view,
        "Not run  café sign/broken.led:10",
        "starts  café sign/good/a.led:10",
        "draws  café sign/good/a.led:14");
    Ui.awaitFirst(
        () -> Widgets.all(view, StyledText.class).filter(text -> text.getText().contains("pause")));
  }

  private static void clickTool(String tip) {
    ToolItem tool =
        Ui.awaitFirst(
            () ->
                Widgets.all(Ui.window().getShell(), ToolBar.class)
                    .flatMap(bar -> Stream.of(bar.getItems()))
                    .filter(item -> tip.equals(item.getToolTipText())));
    Ui.run(() -> tool.notifyListeners(SWT.Selection, new Event()));
  }

  private static Composite awaitSummary(String summary) {
    Widgets.awaitLabel(Ui.get(() -> Ui.window().getShell()), summary);
    return Widgets.view("org.ledscript.ui.tests", "Ledscript Tests");
  }

  private static Table awaitRows(Composite view, String... rows) {
    Table list = Ui.awaitFirst(() -> Widgets.all(view, Table.class));
    Ui.awaitEqual(List.of(rows), () -> Stream.of(list.getItems()).map(TableItem::getText).toList());
    return list;
  }
}
