package org.ledscript.dsl.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file whole or not at all. Missing folders are made, a symbolic link is followed,
 * permissions are kept, and a file that would not change is not touched, so that make sees no news.
 * Each method returns whether the file changed.
 */
public final class OutputFiles {
  /** Produces the bytes of a file that may be too large to hold in memory. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFiles() {}

  /** Writes text as UTF-8. */
  public static boolean write(Path file, String text) throws IOException {
    return write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static boolean write(Path file, byte[] bytes) throws IOException {
    return write(file, out -> out.write(bytes));
  }

  public static boolean write(Path file, Content content) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "it is a folder");
    }
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      // A pipe or a device such as /dev/stdout must not be replaced.
      fill(file, content, StandardOpenOption.WRITE);
      return true;
    }
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    Path draft =
        target.resolveSibling(
            ".ledscript-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    Path folder = Objects.requireNonNull(draft.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try {
      fill(draft, content, StandardOpenOption.CREATE_NEW);
      if (exists && Files.mismatch(draft, target) < 0) {
        return false;
      }
      if (exists) {
        inheritPermissions(target, draft);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      return true;
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(file.toString(), null, "permission is denied");
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(Path file, Content content, StandardOpenOption mode) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, mode))) {
      content.writeTo(out);
    }
  }

  private static void inheritPermissions(Path target, Path draft) throws IOException {
    if (!Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (view != null) {
      Files.setPosixFilePermissions(draft, view.readAttributes().permissions());
    }
  }
}
