package org.ledscript.dsl.ide.internal.features.navigation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.eclipse.xtext.util.CancelIndicator;
import org.ledscript.dsl.ide.internal.workspace.WorkspaceSnapshot;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.ScriptFiles;

/** Finds the scripts that may use a name. It reads them when asked, and keeps no index. */
public record ScriptSearch(List<Path> folders, CancelIndicator cancellation) {
  /**
   * The open scripts, and those in the folders or beside the declaration, that mention the name or
   * its file.
   */
  List<Path> mentioning(WorkspaceSnapshot snapshot, String name, Path declaredIn) {
    Set<Path> scripts = new TreeSet<>(snapshot.files());
    folders.forEach(folder -> collect(folder, Integer.MAX_VALUE, scripts));
    collect(declaredIn.resolveSibling(""), 1, scripts);
    String fileName = String.valueOf(declaredIn.getFileName());
    return scripts.stream().filter(script -> mentions(snapshot, script, name, fileName)).toList();
  }

  void stopIfCancelled() {
    if (cancellation.isCanceled()) {
      throw new CancellationException();
    }
  }

  private boolean mentions(WorkspaceSnapshot snapshot, Path script, String name, String fileName) {
    stopIfCancelled();
    try {
      String text = snapshot.read(script).content();
      return text.contains("import") && (text.contains(name) || text.contains(fileName));
    } catch (BadFileException e) {
      return false;
    }
  }

  private void collect(Path root, int depth, Set<Path> scripts) {
    try {
      Files.walkFileTree(
          root,
          Set.of(),
          depth,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
              stopIfCancelled();
              return !folder.equals(root) && ScriptFiles.isPassedOver(folder)
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (ScriptFiles.isScript(file)) {
                scripts.add(file);
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException cause) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
