package org.ledscript.dsl.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Map;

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

  private static final int MOST_LINKS = 40;

  private OutputFiles() {}

  /** Writes text as UTF-8. */
  public static boolean write(Path file, String text) throws IOException {
    return write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static boolean write(Path file, byte[] bytes) throws IOException {
    return write(file, out -> out.write(bytes));
  }

  public static boolean write(Path file, Content content) throws IOException {
    return writeAll(Map.of(file, content));
  }

  /** Writes all of the files or, if one cannot be written, none. */
  public static boolean writeAll(Map<Path, Content> files) throws IOException {
    Deque<Draft> drafts = new ArrayDeque<>();
    try {
      boolean changed = false;
      for (Map.Entry<Path, Content> file : files.entrySet()) {
        if (isStream(file.getKey())) {
          fill(file.getKey(), file.getValue(), StandardOpenOption.APPEND);
          changed = true;
        } else {
          drafts.push(new Draft(file.getKey()));
          drafts.element().prepare(file.getValue());
        }
      }
      for (Draft draft : drafts) {
        changed |= draft.commit();
      }
      return changed;
    } finally {
      for (Draft draft : drafts) {
        draft.close();
      }
    }
  }

  /**
   * The file that writing to this path makes or replaces. Unlike the system, it also finds the way
   * through a missing folder, as in {@code new/../logo.png}, and to the end of a dangling link.
   */
  public static Path destination(Path file) throws IOException {
    return destination(file.toAbsolutePath(), 0);
  }

  /** Throws if writing the output would destroy a script, or a file that was read. */
  public static void refuseToOverwrite(Path output, Collection<Path> read) throws IOException {
    Path target = destination(output);
    if (!Files.isRegularFile(target)) {
      return;
    }
    for (Path input : read) {
      if (Files.exists(input) && Files.isSameFile(target, input)) {
        throw new FileSystemException(
            output.toString(),
            null,
            "writing it would overwrite the input " + input.getFileName() + "; name another file");
      }
    }
    // As when the shell expands the end of: test --junit *.led
    if (ScriptFiles.isScript(target)) {
      throw new FileSystemException(
          output.toString(), null, "writing it would overwrite a script; name another file");
    }
  }

  /** Whether it is a pipe or a device such as /dev/stdout, which is written to and not replaced. */
  public static boolean isStream(Path file) {
    return Files.exists(file)
        && !Files.isDirectory(file)
        && (!Files.isRegularFile(file) || file.toString().matches("/dev/(stdout|stderr|fd/\\d+)"));
  }

  static void fill(Path file, Content content, StandardOpenOption mode) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, mode))) {
      content.writeTo(out);
    }
  }

  private static Path destination(Path file, int links) throws IOException {
    if (links > MOST_LINKS) {
      throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
    }
    Path folder = file.getParent();
    if (folder == null) {
      return file;
    }
    Path place = destination(folder, links).resolve(file.getFileName()).normalize();
    return Files.isSymbolicLink(place)
        ? destination(place.resolveSibling(Files.readSymbolicLink(place)), links + 1)
        : place;
  }
}
