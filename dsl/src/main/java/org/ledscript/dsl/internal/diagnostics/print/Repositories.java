package org.ledscript.dsl.internal.diagnostics.print;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the Git repository of a file, relative to which a code host names it. */
final class Repositories {
  private Repositories() {}

  /** Relative to its repository or, if it has none, as {@link FileNames#relative} gives it. */
  static Path relative(Path base, Path file) {
    try {
      Path real = base.resolve(file).toRealPath();
      for (Path folder = real.getParent(); folder != null; folder = folder.getParent()) {
        if (isRoot(folder.resolve(".git"))) {
          return folder.relativize(real);
        }
      }
    } catch (IOException missing) {
      // Then no code host has it either.
    }
    return FileNames.relative(base, file);
  }

  /** A work tree and a submodule have a file there. A submodule is part of the outer repository. */
  private static boolean isRoot(Path git) throws IOException {
    return Files.isDirectory(git)
        || (Files.isRegularFile(git)
            && !Files.readString(git).matches("(?s).*\\.git/(worktrees/[^/]+/)?modules/.*"));
  }
}
