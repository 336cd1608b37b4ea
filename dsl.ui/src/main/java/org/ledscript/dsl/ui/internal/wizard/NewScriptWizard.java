package org.ledscript.dsl.ui.internal.wizard;

import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.ledscript.dsl.ui.internal.builder.Nature;
import org.ledscript.dsl.ui.internal.preview.PreviewView;

/** Makes a script from one of the templates of {@code ledscript new}, and opens it. */
public class NewScriptWizard extends BasicNewResourceWizard {
  @Override
  public void addPages() {
    ScriptPage page = needsProject() ? new ProjectPage() : new FilePage(getSelection());
    setWindowTitle("New " + page.getTitle());
    setNeedsProgressMonitor(true);
    addPage(page);
  }

  /** Without an open project there is nowhere to put a file. */
  boolean needsProject() {
    return Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
        .noneMatch(IProject::isOpen);
  }

  @Override
  public boolean performFinish() {
    IFile file = ((ScriptPage) getStartingPage()).createScript();
    if (file == null) {
      return false;
    }
    Job adding =
        Job.create(
            "Adding the Ledscript builder",
            (ICoreRunnable) monitor -> Nature.set(file.getProject(), true));
    adding.setRule(file.getWorkspace().getRoot());
    adding.schedule();
    selectAndReveal(file);
    try {
      IWorkbenchPage page = getWorkbench().getActiveWorkbenchWindow().getActivePage();
      IDE.openEditor(page, file);
      page.showView(PreviewView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
    return true;
  }
}
