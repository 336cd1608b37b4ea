package org.ledscript.dsl.internal.diagnostics.print;

import java.io.File;
import java.nio.file.Path;

/** How a file is named in output. */
public final class FileNames {
  private FileNames() {}

  /** Relative to {@code base} if it lies under it, else absolute; always with forward slashes. */
  public static String shown(Path base, Path file) {
    return withSlashes(relative(base, file));
  }

  static String withSlashes(Path file) {
    return file.toString().replace(File.separatorChar, '/');
  }

  static Path relative(Path base, Path file) {
    Path root = base.toAbsolutePath().normalize();
    Path whole = root.resolve(file).normalize();
    return whole.startsWith(root) ? root.relativize(whole) : whole;
  }
}
