package org.ledscript.workbench;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A first project, in an empty workspace. */
@ExtendWith(UiThreadWatch.class)
class ProjectWizardTest {
  private final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("door");

  @AfterEach
  void deleteProject() throws CoreException {
    Ui.run(() -> Ui.page().closeAllEditors(false));
    Ui.run(() -> Ui.page().hideView(Ui.page().findView("org.ledscript.ui.preview")));
    project.delete(true, true, null);
  }

  @Test
  void makesAProjectWhoseScriptOpensAndIsChecked() throws Exception {
    Shell dialog = open("org.ledscript.ui.newProject");
    Widgets.chooseRow(dialog, "The game of Snake");
    Screen.capture("project-wizard");
    Widgets.finish(dialog, "Finish");
    assertTrue(Editor.awaitActive("snake.led").text().contains("4 * MAX7219"));
    TestProject.write(project.getFile("draft.led"), WorkbenchCase.SCRIPT.replace("1 s", "pause"));
    Ui.awaitEqual(List.of("draft.led:9 unknown-name"), () -> TestProject.markers(project));
  }

  @Test
  void theFileWizardMakesAProjectIfThereIsNoneAndKeepsWhatIsInItsFolder(@TempDir Path folder)
      throws Exception {
    Files.writeString(folder.resolve("matrix.led"), "// Mine\n");
    Shell dialog = open("org.ledscript.ui.newScript");
    Widgets.click(dialog, "Use default location");
    Widgets.fill(dialog, "Location:", folder.toString());
    assertFalse(Ui.get(Widgets.button(dialog, "Finish")::isEnabled));
    Widgets.chooseRow(dialog, "A status line");
    Widgets.finish(dialog, "Finish");
    Editor.awaitActive("hcms.led");
    assertEquals("// Mine\n", Files.readString(folder.resolve("matrix.led")));
    assertTrue(Files.readString(folder.resolve("hcms.led")).contains("chips HCMS-"));
  }

  private static Shell open(String id) {
    Ui.later(
        () -> {
          IWorkbench workbench = PlatformUI.getWorkbench();
          IWorkbenchWizard wizard =
              assertDoesNotThrow(workbench.getNewWizardRegistry().findWizard(id)::createWizard);
          wizard.init(workbench, StructuredSelection.EMPTY);
          new WizardDialog(Ui.window().getShell(), wizard).open();
        });
    Shell dialog = Widgets.dialog("New Ledscript Project");
    Widgets.fill(dialog, "Project name:", "door");
    return dialog;
  }
}
