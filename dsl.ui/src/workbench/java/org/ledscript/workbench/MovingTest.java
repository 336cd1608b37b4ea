package org.ledscript.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.participants.MoveRefactoring;
import org.eclipse.ltk.core.refactoring.participants.RenameRefactoring;
import org.eclipse.ltk.internal.core.refactoring.resource.MoveResourcesProcessor;
import org.eclipse.ltk.internal.core.refactoring.resource.RenameResourceProcessor;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.Test;

/** Paths in scripts follow the files that they name. */
class MovingTest extends WorkbenchCase {
  private static final String LOGO = "image logo from \"art/logo.pbm\"\n";

  @Test
  void renamingInTheProjectExplorerMendsOpenAndClosedScriptsAndCanBeUndone() throws Exception {
    IFile board = project.write("board.led", TestProject.BOARD);
    String closed = IMPORTER.replace("board", "../board");
    project.write("other/b.led", closed);
    Editor editor = project.edit("a.led", IMPORTER);
    editor.replace("import", "// Unsaved\nimport");
    Ui.run(
        () ->
            ((ISetSelectionTarget) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER))
                .selectReveal(new StructuredSelection(board)));
    Screen.press("F2");
    Shell dialog = Widgets.dialog("Rename Resource");
    Widgets.fill(dialog, "New name:", "wiring.led");
    Widgets.finish(dialog, "OK");
    editor.awaitText("// Unsaved\n" + IMPORTER.replace("board", "wiring"));
    Ui.awaitEqual(closed.replace("board", "wiring"), () -> project.read("other/b.led"));
    Ui.awaitEqual(TestProject.BOARD, () -> project.read("wiring.led"));
    editor.awaitProblems();

    editor.caretAfter("main");
    Screen.press("ctrl+z");
    Widgets.finish(Ui.awaitFirst(Widgets::popups), "OK");
    editor.awaitText("// Unsaved\n" + IMPORTER);
    Ui.awaitEqual(closed, () -> project.read("other/b.led"));
    Ui.awaitTrue(board::exists);
  }

  @Test
  void renamingAFolderOrAProjectMendsThePathsThroughIt() throws Exception {
    project.write("art/logo.pbm", "P1 1 1\n1\n");
    project.write("a.led", LOGO);
    perform(new RenameResourceProcessor(project.get().getFolder("art")), "pictures");
    assertEquals(LOGO.replace("art", "pictures"), project.read("a.led"));

    IProject shared = project.get().getWorkspace().getRoot().getProject("shared");
    shared.create(null);
    shared.open(null);
    TestProject.write(shared.getFile("board.led"), TestProject.BOARD);
    project.write("b.led", IMPORTER.replace("board", "../shared/board"));
    perform(new RenameResourceProcessor(shared), "common");
    shared.getWorkspace().getRoot().getProject("common").delete(true, true, null);
    assertEquals(IMPORTER.replace("board", "../common/board"), project.read("b.led"));
  }

  @Test
  void scriptsThatMoveTogetherKeepThePathBetweenThem() throws Exception {
    project.write("art/logo.pbm", "P1 1 1\n1\n");
    project.write("signs/stays.led", IMPORTER.replace("board", "../board"));
    MoveResourcesProcessor move =
        new MoveResourcesProcessor(
            new IResource[] {
              project.write("board.led", TestProject.BOARD), project.write("a.led", IMPORTER + LOGO)
            });
    move.setDestination(project.get().getFolder("signs"));
    perform(new MoveRefactoring(move));
    assertEquals(IMPORTER + LOGO.replace("art", "../art"), project.read("signs/a.led"));
    assertEquals(IMPORTER, project.read("signs/stays.led"));
  }

  private static void perform(RenameResourceProcessor rename, String name) throws CoreException {
    rename.setNewResourceName(name);
    perform(new RenameRefactoring(rename));
  }

  private static void perform(Refactoring refactoring) throws CoreException {
    var operation =
        new PerformRefactoringOperation(refactoring, CheckConditionsOperation.ALL_CONDITIONS);
    ResourcesPlugin.getWorkspace().run(operation, null);
    assertTrue(operation.getConditionStatus().isOK(), operation.getConditionStatus().toString());
  }
}
