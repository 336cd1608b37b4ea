package org.ledscript.dsl.ui.internal.wizard;

import java.lang.reflect.InvocationTargetException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.jspecify.annotations.Nullable;

/** Asks for a project's name and place, and the template of its first script. */
final class ProjectPage extends WizardNewProjectCreationPage implements ScriptPage {
  private final TemplateChoice template = new TemplateChoice();

  ProjectPage() {
    super("project");
    setTitle("Ledscript Project");
    setDescription("Create a project with a first script for an LED display.");
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    template.createControl((Composite) getControl(), before -> setPageComplete(validatePage()));
  }

  @Override
  protected boolean validatePage() {
    if (!super.validatePage()) {
      return false;
    }
    IPath folder = useDefaults() ? getLocationPath().append(getProjectName()) : getLocationPath();
    String name = template.chosen().fileName();
    if (folder.append(name).toFile().exists()) {
      setErrorMessage(name + " exists in that folder; choose another location or template");
      return false;
    }
    return true;
  }

  @Override
  public @Nullable IFile createScript() {
    IProject project = getProjectHandle();
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(useDefaults() ? null : getLocationURI());
    IFile script = project.getFile(template.chosen().fileName());
    try {
      getContainer()
          .run(
              true,
              false,
              new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                  project.create(description, null);
                  project.open(null);
                  script.create(template.contents(), false, null);
                }
              });
      return script;
    } catch (InvocationTargetException e) {
      setErrorMessage(e.getTargetException().getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return null;
  }
}
