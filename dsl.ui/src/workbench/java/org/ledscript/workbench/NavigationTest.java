package org.ledscript.workbench;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;

/** The lists that open over the editor. */
class NavigationTest extends WorkbenchCase {
  @Test
  void referencesAreFoundInUnsavedAndClosedScripts() throws Exception {
    project.write("board.led", TestProject.BOARD);
    project.write("other/b.led", IMPORTER.replace("board", "../board"));
    Editor editor = project.edit("a.led", IMPORTER);
    editor.replace("animation main", "\nanimation unsaved");
    editor.caretAfter("on si");
    Screen.press("ctrl+shift+g");
    awaitPlaces(
        "animation main on sign {  café sign/other/b.led:3",
        "animation unsaved on sign {  café sign/a.led:4",
        "display sign: matrix on bus  café sign/board.led:5");
    Screen.capture("references");
    Screen.type("b.led\r");
    Ui.awaitEqual("sign", Editor.awaitActive("b.led")::selection);
  }

  @Test
  void referencesNeedAName() throws Exception {
    project.edit("a.led", SCRIPT).caretAfter("wa");
    Screen.press("ctrl+shift+g");
    Widgets.awaitLabel(Ui.get(() -> Ui.window().getShell()), "Put the caret on a name");
  }

  @Test
  void theQuickOutlineNarrowsAndGoesToADeclaration() throws Exception {
    Editor editor = project.edit("a.led", SCRIPT + MAIN.replace("main", "alarm"));
    editor.caretAfter("chain");
    Screen.press("ctrl+o");
    awaitPlaces("alarm  animation", "bus  chain", "main  animation", "sign  display");
    Screen.capture("quick-outline");
    Screen.type("anim");
    awaitPlaces("alarm  animation", "main  animation");
    Screen.press("Down");
    Screen.press("Return");
    Ui.awaitEqual("alarm", editor::selection);
  }

  private static void awaitPlaces(String... sorted) {
    Ui.awaitEqual(
        List.of(sorted),
        () ->
            Widgets.inPopups(Table.class)
                .flatMap(table -> Stream.of(table.getItems()))
                .map(TableItem::getText)
                .sorted()
                .toList());
    Screen.focus(Ui.awaitFirst(Widgets::popups));
  }
}
