package org.ledscript.dsl.ui.internal.client;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;

/** Tells the server of changed files, and of the projects in which a rename must look. */
public final class WorkspaceWatcher implements IResourceChangeListener {
  private final Connection connection;
  private List<WorkspaceFolder> announced = List.of();

  WorkspaceWatcher(Connection connection) {
    this.connection = connection;
  }

  /** The files that were added, removed or given new content, apart from build output. */
  public static List<IResourceDelta> changedFiles(IResourceDelta delta) {
    List<IResourceDelta> files = new ArrayList<>();
    collect(delta, files);
    return files;
  }

  /** A second call has no effect. */
  void start() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    announceProjects();
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    List<FileEvent> files =
        changedFiles(event.getDelta()).stream()
            .flatMap(
                file ->
                    Locations.uri(file.getResource())
                        .map(uri -> new FileEvent(uri, type(file)))
                        .stream())
            .toList();
    if (!files.isEmpty()) {
      var params = new DidChangeWatchedFilesParams(files);
      connection.send(s -> s.getWorkspaceService().didChangeWatchedFiles(params));
    }
    announceProjects();
  }

  private synchronized void announceProjects() {
    List<WorkspaceFolder> before = announced;
    List<WorkspaceFolder> now =
        Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
            .filter(IResource::isAccessible)
            .flatMap(
                p -> Locations.uri(p).map(uri -> new WorkspaceFolder(uri, p.getName())).stream())
            .toList();
    if (!now.equals(before)) {
      announced = now;
      var params =
          new DidChangeWorkspaceFoldersParams(
              new WorkspaceFoldersChangeEvent(
                  now.stream().filter(folder -> !before.contains(folder)).toList(),
                  before.stream().filter(folder -> !now.contains(folder)).toList()));
      connection.send(s -> s.getWorkspaceService().didChangeWorkspaceFolders(params));
    }
  }

  private static void collect(IResourceDelta delta, List<IResourceDelta> files) {
    IResource resource = delta.getResource();
    if (resource.isDerived()) {
      return;
    }
    if (resource instanceof IFile) {
      int edited = IResourceDelta.CONTENT | IResourceDelta.REPLACED | IResourceDelta.LOCAL_CHANGED;
      if (delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & edited) != 0) {
        files.add(delta);
      }
    } else {
      for (IResourceDelta child : delta.getAffectedChildren()) {
        collect(child, files);
      }
    }
  }

  private static FileChangeType type(IResourceDelta delta) {
    return switch (delta.getKind()) {
      case IResourceDelta.ADDED -> FileChangeType.Created;
      case IResourceDelta.REMOVED -> FileChangeType.Deleted;
      default -> FileChangeType.Changed;
    };
  }
}
