package org.ledscript.dsl.ui.internal.wizard;

import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.jspecify.annotations.Nullable;

/** Asks for a script's folder, name and template. */
final class FilePage extends WizardNewFileCreationPage implements ScriptPage {
  private final TemplateChoice template = new TemplateChoice();

  FilePage(IStructuredSelection selection) {
    super("file", selection);
    setTitle("Ledscript File");
    setDescription("Create a script for an LED display from a template.");
    setFileExtension("led");
    setFileName(template.chosen().fileName());
  }

  @Override
  public @Nullable IFile createScript() {
    return createNewFile();
  }

  /** The templates take the place of the option to link to a file elsewhere. */
  @Override
  protected void createAdvancedControls(Composite parent) {
    template.createControl(
        parent,
        before -> {
          if (getFileName().equals(before.fileName())) {
            setFileName(template.chosen().fileName());
          }
        });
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
    return template.contents();
  }
}
