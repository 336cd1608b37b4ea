package org.ledscript.dsl.ui.internal.wizard;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.ledscript.dsl.internal.tools.templates.Template;
import org.ledscript.dsl.ui.internal.builder.Nature;
import org.ledscript.dsl.ui.internal.preview.PreviewView;

/** Makes a script from one of the templates of {@code ledscript new}, and opens it. */
public final class NewScriptWizard extends BasicNewResourceWizard {
  @Override
  public void addPages() {
    setWindowTitle("New Ledscript File");
    setNeedsProgressMonitor(true);
    addPage(new Page(getSelection()));
  }

  @Override
  public boolean performFinish() {
    IFile file = ((Page) getStartingPage()).createNewFile();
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

  private static final class Page extends WizardNewFileCreationPage {
    private Template template = Template.values()[0];

    Page(IStructuredSelection selection) {
      super("file", selection);
      setTitle("Ledscript File");
      setDescription("Create a script for an LED display from a template.");
      setFileExtension("led");
      setFileName(template.fileName());
    }

    /** The templates take the place of the option to link to a file elsewhere. */
    @Override
    protected void createAdvancedControls(Composite parent) {
      Group group = new Group(parent, SWT.NONE);
      group.setText("Template");
      group.setLayout(new GridLayout());
      GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
      for (Template choice : Template.values()) {
        Button button = new Button(group, SWT.RADIO);
        button.setText(choice.description());
        button.setSelection(choice == template);
        button.addListener(
            SWT.Selection,
            event -> {
              if (button.getSelection()) {
                choose(choice);
              }
            });
      }
    }

    private void choose(Template choice) {
      if (getFileName().equals(template.fileName())) {
        setFileName(choice.fileName());
      }
      template = choice;
    }

    @Override
    protected IStatus validateLinkedResource() {
      return Status.OK_STATUS;
    }

    @Override
    protected void createLinkTarget() {
      // There is no link to make.
    }

    @Override
    protected InputStream getInitialContents() {
      return new ByteArrayInputStream(template.text().getBytes(StandardCharsets.UTF_8));
    }
  }
}
