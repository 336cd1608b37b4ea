package org.ledscript.dsl.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** The next content of a file, beside it until it is committed. Closing removes what is left. */
final class Draft implements AutoCloseable {
  private final Path file;
  private final Path target;
  private final Path draft;
  private final Deque<Path> madeFolders = new ArrayDeque<>();

  Draft(Path file) throws IOException {
    this.file = file;
    target = OutputFiles.destination(file);
    draft =
        target.resolveSibling(
            ".ledscript-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  /** Does all that can be expected to fail, and leaves the file itself alone. */
  void prepare(OutputFiles.Content content) throws IOException {
    if (Files.isDirectory(target)) {
      throw new FileSystemException(file.toString(), null, "it is a folder");
    }
    try {
      makeFolder(draft.getParent());
      OutputFiles.fill(draft, content, StandardOpenOption.CREATE_NEW);
      if (Files.exists(target) && Files.mismatch(draft, target) < 0) {
        Files.delete(draft);
      } else if (Files.exists(target)) {
        inheritPermissions();
      }
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(file.toString());
    }
  }

  /** Returns whether the file changed. */
  boolean commit() throws IOException {
    boolean changed = Files.exists(draft);
    if (changed) {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
    madeFolders.clear();
    return changed;
  }

  @Override
  public void close() throws IOException {
    if (Files.exists(draft)) {
      Files.delete(draft);
    }
    // This fails, as it should, if something else has been put there meanwhile.
    madeFolders.forEach(folder -> folder.toFile().delete());
  }

  private void makeFolder(@Nullable Path folder) throws IOException {
    if (folder != null && !Files.isDirectory(folder)) {
      makeFolder(folder.getParent());
      madeFolders.push(Files.createDirectories(folder));
    }
  }

  private void inheritPermissions() throws IOException {
    if (!Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (view != null) {
      Files.setPosixFilePermissions(draft, view.readAttributes().permissions());
    }
  }
}
