package org.ledscript.dsl.ui.internal.refactoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.ledscript.dsl.ui.internal.client.Locations;

/** Edits several files, open or closed, as a refactoring that one Undo takes back. */
public final class FilesEdit extends WorkspaceJob {
  private final ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
  private final Map<String, List<TextEdit>> edits;

  /** Files from outside the workspace, which the refactoring framework does not load or save. */
  private final List<ITextFileBuffer> outside = new ArrayList<>();

  public FilesEdit(String title, Map<String, List<TextEdit>> edits) {
    super(title);
    this.edits = edits;
    setRule(ResourcesPlugin.getWorkspace().getRoot());
  }

  @Override
  public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
    try {
      CompositeChange all = new CompositeChange(getName());
      for (var file : edits.entrySet()) {
        all.add(change(file.getKey(), file.getValue()));
      }
      all.initializeValidationData(monitor);
      PerformChangeOperation operation = new PerformChangeOperation(all);
      operation.setUndoManager(RefactoringCore.getUndoManager(), getName());
      operation.run(monitor);
      if (!operation.changeExecuted()) {
        return Status.error(
            operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.FATAL));
      }
      for (ITextFileBuffer buffer : outside) {
        if (!buffer.isShared()) {
          buffer.commit(monitor, false);
        }
      }
      return Status.OK_STATUS;
    } finally {
      for (ITextFileBuffer buffer : outside) {
        buffers.disconnectFileStore(buffer.getFileStore(), null);
      }
    }
  }

  private TextChange change(String uri, List<TextEdit> fileEdits) throws CoreException {
    Optional<TextChange> inside = TextChanges.inWorkspace(uri);
    return TextChanges.with(inside.isPresent() ? inside.get() : outsideChange(uri), fileEdits);
  }

  private TextChange outsideChange(String uri) throws CoreException {
    IFileStore store = Locations.store(uri);
    buffers.connectFileStore(store, null);
    ITextFileBuffer buffer = buffers.getFileStoreTextFileBuffer(store);
    outside.add(buffer);
    return new DocumentChange(store.getName(), buffer.getDocument());
  }
}
