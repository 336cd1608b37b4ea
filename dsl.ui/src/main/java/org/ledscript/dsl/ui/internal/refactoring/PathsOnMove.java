package org.ledscript.dsl.ui.internal.refactoring;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.MoveArguments;
import org.eclipse.ltk.core.refactoring.participants.MoveParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;
import org.jspecify.annotations.Nullable;

/** Takes part in a move of files and folders: once for all, as they may name each other. */
public final class PathsOnMove extends MoveParticipant implements ISharableParticipant {
  private final PathUpdate update = new PathUpdate();

  @Override
  protected boolean initialize(Object element) {
    return add(element, getArguments());
  }

  @Override
  public void addElement(Object element, RefactoringArguments arguments) {
    add(element, (MoveArguments) arguments);
  }

  private boolean add(Object element, MoveArguments move) {
    return move.getUpdateReferences()
        && element instanceof IResource resource
        && move.getDestination() instanceof IContainer folder
        && update.add(resource, folder, resource.getName());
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
