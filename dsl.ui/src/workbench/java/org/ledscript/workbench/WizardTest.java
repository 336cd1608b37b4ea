package org.ledscript.workbench;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Makes a script of each template, in a project that stays for {@link RestartTest}. */
@ExtendWith(UiThreadWatch.class)
class WizardTest {
  static final IProject PROJECT = ResourcesPlugin.getWorkspace().getRoot().getProject("signs");

  @BeforeAll
  static void createProject() throws CoreException {
    PROJECT.create(null);
    PROJECT.open(null);
    TestProject.write(PROJECT.getFile("draft.led"), WorkbenchCase.SCRIPT.replace("1 s", "pause"));
  }

  @ParameterizedTest(name = "theWizardMakes {1}")
  @CsvSource({
    "A status line, hcms.led, chips HCMS-",
    "A voltmeter, max6951.led, chips MAX6951",
    "A reading, digits.led, digits on bus",
    "A scrolling sign, matrix.led, matrix on bus"
  })
  void makesAScriptThatPlays(String template, String name, String content) throws Exception {
    Ui.later(
        () -> {
          IWorkbench workbench = PlatformUI.getWorkbench();
          IWorkbenchWizard wizard =
              assertDoesNotThrow(
                  workbench.getNewWizardRegistry().findWizard("org.ledscript.ui.newScript")
                      ::createWizard);
          wizard.init(workbench, new StructuredSelection(PROJECT));
          new WizardDialog(Ui.window().getShell(), wizard).open();
        });
    Shell dialog = Widgets.dialog("New Ledscript File");
    Widgets.chooseRow(dialog, template);
    Ui.awaitEqual(name, Widgets.field(dialog, "File name:", Text.class)::getText);
    Screen.capture("wizard");
    Widgets.finish(dialog, "Finish");

    Editor editor = Editor.awaitActive(name).awaitColours();
    assertTrue(editor.text().contains(content), editor.text());
    assertNotNull(Ui.get(() -> Ui.page().findView("org.ledscript.ui.preview")));
    Ui.awaitEqual(List.of("draft.led:9 unknown-name"), () -> TestProject.markers(PROJECT));
    Preview preview = new Preview();
    preview.seek(2240);
    preview.awaitAnyLight();
    Screen.capture("light-" + name.replace(".led", ""));
  }
}
