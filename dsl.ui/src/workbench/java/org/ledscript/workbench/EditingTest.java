package org.ledscript.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** The editor's commands, by their keys. */
class EditingTest extends WorkbenchCase {
  @Test
  void completesAPartNumber() throws Exception {
    Editor editor = project.edit("a.led", SCRIPT.replace("MAX7219", "MAX72"));
    editor.caretAfter("MAX72");
    Screen.press("ctrl+space");
    List<String> offered = Editor.awaitProposal("MAX7221");
    Screen.capture("content-assist");
    assertTrue(offered.stream().allMatch(label -> label.startsWith("MAX72")), offered.toString());
    Editor.accept("MAX7221");
    editor.awaitText(SCRIPT.replace("MAX7219", "MAX7221"));
  }

  @Test
  void completesADeclarationWithFieldsToFillIn() throws Exception {
    Editor editor = project.edit("a.led", TestProject.BOARD + "\nanim");
    editor.caretAfter("\nanim");
    Screen.press("ctrl+space");
    Editor.accept("animation");
    Ui.await(editor::selection, field -> !field.isEmpty());
    Screen.type("greet\tsign");
    Ui.await(editor::text, text -> text.contains("animation greet on sign {\n    "));
  }

  @Test
  void formatsAsOneStepForUndo() throws Exception {
    String untidy = SCRIPT.replace("    ", " ").replace("main on", "main    on");
    Editor editor = project.edit("a.led", untidy);
    editor.caretAfter("main");
    Screen.press("ctrl+shift+f");
    editor.awaitText(SCRIPT);
    Screen.press("ctrl+z");
    editor.awaitText(untidy);
  }

  @Test
  void saysWhyItWillNotRenameOrFormat() throws Exception {
    String broken = SCRIPT.replace("1 s", "1 s )");
    Editor editor = project.edit("a.led", broken);
    Shell window = Ui.get(() -> Ui.window().getShell());
    editor.caretAfter("anim");
    Screen.press("alt+shift+r");
    Widgets.awaitLabel(window, "Only a name");
    Screen.press("ctrl+shift+f");
    Widgets.awaitLabel(window, "syntax error");
    assertEquals(broken, editor.text());
  }

  @Test
  void togglesComments() throws Exception {
    Editor editor = project.edit("a.led", SCRIPT);
    editor.select("show \"A\"\n    wait");
    Screen.press("ctrl+slash");
    editor.awaitText(SCRIPT.replace("show", "// show").replace("wait", "// wait"));
    Screen.press("ctrl+slash");
    editor.awaitText(SCRIPT);
  }

  @Test
  void renamesInClosedFilesTooAndRefusesAReservedWord() throws Exception {
    project.write("board.led", TestProject.BOARD);
    project.write("other/b.led", IMPORTER.replace("board", "../board"));
    Editor editor = project.edit("a.led", IMPORTER);
    editor.caretAfter("on si");
    Screen.press("alt+shift+r");
    Shell dialog = Widgets.dialog("Rename");
    assertEquals("sign", Ui.get(Widgets.field(dialog, "New name:", Text.class)::getText));
    enterName(dialog, "wait");
    dialog = Widgets.dialog("Rename");
    Widgets.awaitLabel(dialog, "reserved");
    enterName(dialog, "wall");
    Screen.prepare();

    editor.awaitText(IMPORTER.replace("sign", "wall"));
    Ui.awaitEqual(TestProject.BOARD.replace("sign", "wall"), () -> project.read("board.led"));
    Ui.await(() -> project.read("other/b.led"), text -> text.contains("main on wall"));

    editor.caretAfter("main");
    Screen.press("ctrl+z");
    Widgets.finish(Ui.awaitFirst(Widgets::popups), "OK");
    editor.awaitText(IMPORTER);
    Ui.awaitEqual(TestProject.BOARD, () -> project.read("board.led"));
  }

  private static void enterName(Shell dialog, String name) {
    Ui.run(() -> Widgets.all(dialog, Text.class).findFirst().orElseThrow().setText(name));
    Widgets.click(dialog, "OK");
    Ui.awaitTrue(dialog::isDisposed);
  }
}
