package org.ledscript.dsl.ui.internal.builder;

import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PropertyPage;
import org.jspecify.annotations.Nullable;
import org.osgi.service.prefs.BackingStoreException;

/** A project's property page. */
public final class SettingsPage extends PropertyPage {
  private static final List<String> TARGETS = List.copyOf(ProjectSettings.TARGETS.keySet());

  private @Nullable Form form;

  @Override
  protected Control createContents(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(page);
    form = new Form(page);
    form.show(Nature.isOn(project()), ProjectSettings.of(project()));
    return page;
  }

  @Override
  protected void performDefaults() {
    if (form != null) {
      form.show(form.check.getSelection(), ProjectSettings.DEFAULT);
    }
    super.performDefaults();
  }

  @Override
  public boolean performOk() {
    if (form != null) {
      IProject project = project();
      boolean on = form.check.getSelection();
      ProjectSettings settings = form.settings();
      // In the background, because a running build holds the workspace.
      Job saving =
          Job.create(
              "Saving Ledscript settings", (ICoreRunnable) monitor -> save(project, on, settings));
      saving.setRule(project.getWorkspace().getRoot());
      saving.schedule();
    }
    return true;
  }

  private static void save(IProject project, boolean on, ProjectSettings settings)
      throws CoreException {
    try {
      if (!settings.equals(ProjectSettings.of(project))) {
        settings.save(project);
      }
    } catch (BackingStoreException e) {
      throw new CoreException(Status.error("The settings could not be saved", e));
    }
    Nature.set(project, on);
  }

  private IProject project() {
    return Adapters.adapt(getElement(), IResource.class).getProject();
  }

  private final class Form {
    private final Button check;
    private final Combo target;
    private final Text folder;
    private final Text javaPackage;

    Form(Composite page) {
      check = new Button(page, SWT.CHECK);
      check.setText("&Check this project's scripts when they are saved");
      GridDataFactory.swtDefaults().span(2, 1).applyTo(check);
      new Label(page, SWT.NONE).setText("&Generate:");
      target = new Combo(page, SWT.READ_ONLY);
      target.setItems(ProjectSettings.TARGETS.values().toArray(String[]::new));
      folder = text(page, "Source &folder:");
      javaPackage = text(page, "Java &package:");
      check.addListener(SWT.Selection, event -> validate());
      for (Control field : List.of(target, folder, javaPackage)) {
        field.addListener(SWT.Modify, event -> validate());
      }
    }

    private static Text text(Composite page, String label) {
      new Label(page, SWT.NONE).setText(label);
      Text text = new Text(page, SWT.BORDER);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
      return text;
    }

    void show(boolean on, ProjectSettings settings) {
      check.setSelection(on);
      target.select(Math.max(0, TARGETS.indexOf(settings.target())));
      folder.setText(settings.folder());
      javaPackage.setText(settings.javaPackage());
    }

    ProjectSettings settings() {
      return new ProjectSettings(
          TARGETS.get(target.getSelectionIndex()),
          folder.getText().strip(),
          javaPackage.getText().strip());
    }

    private void validate() {
      ProjectSettings settings = settings();
      target.setEnabled(check.getSelection());
      folder.setEnabled(check.getSelection() && settings.generates());
      javaPackage.setEnabled(check.getSelection() && settings.isJava());
      setErrorMessage(settings.problem().orElse(null));
      setValid(settings.problem().isEmpty());
    }
  }
}
