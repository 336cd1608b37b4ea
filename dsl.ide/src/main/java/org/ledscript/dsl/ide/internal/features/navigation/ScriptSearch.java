package org.ledscript.dsl.ide.internal.features.navigation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;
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
    return scripts.stream()
        .filter(
            script ->
                holds(
                    snapshot,
                    script,
                    text ->
                        text.contains("import")
                            && (text.contains(name) || text.contains(fileName))))
        .toList();
  }

  /**
   * The open scripts, and those in the folders or at or beside these places, that may name a file.
   */
  List<Path> naming(WorkspaceSnapshot snapshot, Collection<Path> places) {
    Set<Path> scripts = new TreeSet<>(snapshot.files());
    Stream.concat(folders.stream(), places.stream())
        .forEach(folder -> collect(folder, Integer.MAX_VALUE, scripts));
    places.forEach(place -> collect(place.resolveSibling(""), 1, scripts));
    return scripts.stream()
        .filter(
            script ->
                holds(snapshot, script, text -> text.contains("import") || text.contains("from")))
        .toList();
  }

  void stopIfCancelled() {
    if (cancellation.isCanceled()) {
      throw new CancellationException();
    }
  }

  private boolean holds(WorkspaceSnapshot snapshot, Path script, Predicate<String> test) {
    stopIfCancelled();
    try {
      return test.test(snapshot.read(script).content());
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
