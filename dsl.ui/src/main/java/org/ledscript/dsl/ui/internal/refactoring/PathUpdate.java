package org.ledscript.dsl.ui.internal.refactoring;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.OpenScripts;
import org.ledscript.dsl.ui.internal.client.WorkspaceScripts;

/** Mends the paths after {@code import} and {@code from}, as a part of a rename or a move. */
final class PathUpdate {
  static final String NAME = "Update paths in Ledscript files";

  private final List<FileRename> moves = new ArrayList<>();
  private final List<Change> changes = new ArrayList<>();

  /** Returns whether anything moves on the disk, which a link's target does not. */
  boolean add(IResource resource, IContainer folder, String name) {
    Optional<String> from = Locations.uri(resource);
    Optional<String> to =
        Locations.uri(folder).map(uri -> Path.of(URI.create(uri)).resolve(name).toUri().toString());
    return !resource.isLinked()
        && from.isPresent()
        && to.isPresent()
        && moves.add(new FileRename(from.get(), to.get()));
  }

  /** Finds the edits. A failure is for the user to weigh: thrown, it would turn this off. */
  RefactoringStatus prepare(IProgressMonitor monitor) {
    RefactoringStatus status = new RefactoringStatus();
    changes.clear();
    try {
      if (!WorkspaceScripts.in(ResourcesPlugin.getWorkspace().getRoot()).isEmpty()) {
        var params = new RenameFilesParams(moves);
        WorkspaceEdit edit =
            OpenScripts.server()
                .await(s -> s.getWorkspaceService().willRenameFiles(params), monitor);
        for (var file : edit.getChanges().entrySet()) {
          prepare(file.getKey(), file.getValue(), status);
        }
      }
    } catch (CoreException e) {
      status.addError("The paths in Ledscript files cannot be updated: " + e.getMessage());
    }
    return status;
  }

  private void prepare(String uri, List<TextEdit> edits, RefactoringStatus status)
      throws CoreException {
    Optional<TextChange> change =
        TextChanges.inWorkspace(uri)
            .or(
                () ->
                    OpenScripts.at(uri)
                        .map(s -> new DocumentChange(Locations.name(uri), s.document())));
    if (change.isPresent()) {
      changes.add(TextChanges.with(change.get(), edits));
    } else {
      status.addWarning(
          Locations.store(uri) + " is outside the workspace; open it to have its paths updated");
    }
  }

  /** To be made before the move, since it names the scripts where they are. */
  @Nullable Change change() {
    return changes.isEmpty() ? null : new CompositeChange(NAME, changes.toArray(Change[]::new));
  }
}
