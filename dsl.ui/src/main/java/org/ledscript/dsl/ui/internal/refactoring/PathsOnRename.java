package org.ledscript.dsl.ui.internal.refactoring;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;
import org.jspecify.annotations.Nullable;

/** Takes part in the renaming of a file, a folder or a project. */
public final class PathsOnRename extends RenameParticipant {
  private final PathUpdate update = new PathUpdate();

  @Override
  protected boolean initialize(Object element) {
    return getArguments().getUpdateReferences()
        && element instanceof IResource resource
        && !keepsItsFolder(resource)
        && update.add(resource, resource.getParent(), getArguments().getNewName());
  }

  /** As a project does that is not in the default location. */
  private static boolean keepsItsFolder(IResource resource) {
    return resource instanceof IProject && resource.getRawLocationURI() != null;
  }

  @Override
  public String getName() {
    return PathUpdate.NAME;
  }

  @Override
  public RefactoringStatus checkConditions(
      IProgressMonitor monitor, CheckConditionsContext context) {
    return update.prepare(monitor);
  }

  @Override
  public @Nullable Change createPreChange(IProgressMonitor monitor) {
    return update.change();
  }

  @Override
  public @Nullable Change createChange(IProgressMonitor monitor) {
    return null;
  }
}
