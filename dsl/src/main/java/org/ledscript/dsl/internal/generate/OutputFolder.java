package org.ledscript.dsl.internal.generate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.ledscript.dsl.internal.generate.common.GeneratedFile;
import org.ledscript.dsl.internal.io.OutputFiles;

/**
 * Puts generated files on disk: all of them or none, and over nothing but generated files. Adding a
 * file checks it, and writes nothing yet.
 */
public final class OutputFolder {
  private static final int BYTES_EXAMINED = 1 << 20;

  private final Path folder;
  private final Collection<Path> read;
  private final String renaming;
  private final Map<Path, OutputFiles.Content> files = new LinkedHashMap<>();
  private final Set<Path> destinations = new HashSet<>();

  /**
   * @param read the scripts, and all that they read
   * @param renaming see {@link Generators.Options#renaming}
   */
  public OutputFolder(Path folder, Collection<Path> read, String renaming) {
    this.folder = folder;
    this.read = read;
    this.renaming = renaming;
  }

  /** Returns false for a starter that exists, which is the user's and stays. */
  public boolean add(GeneratedFile file) throws IOException {
    Path path = folder.resolve(file.name());
    if (file.starter() && Files.isRegularFile(OutputFiles.destination(path))) {
      return false;
    }
    add(path, file.text(), GeneratedFile::hasBanner, renaming + ", or choose another folder");
    return true;
  }

  /**
   * Adds a file that goes with the code.
   *
   * @param generated tells by its text whether a file that is there already is of this kind
   */
  public void add(Path path, String text, Predicate<String> generated, String remedy)
      throws IOException {
    Path target = OutputFiles.destination(path);
    if (!destinations.add(target)) {
      throw refusal(path, "two of the outputs would be this one file", remedy);
    }
    if (!OutputFiles.isStream(path) && holds(target, generated.negate())) {
      throw refusal(path, "Ledscript did not generate this file, so it was kept", remedy);
    }
    OutputFiles.refuseToOverwrite(path, read);
    files.put(path, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  public void write() throws IOException {
    OutputFiles.writeAll(files);
  }

  /** Deletes a file that an earlier run generated, unless the user has put another in its place. */
  public void removeStale(String name) throws IOException {
    Path path = folder.resolve(name);
    if (holds(path, GeneratedFile::hasBanner) && !isAdded(path)) {
      Files.delete(path);
    }
  }

  /** Asks the system, which may ignore letter case. */
  private boolean isAdded(Path path) throws IOException {
    for (Path destination : destinations) {
      if (Files.isSameFile(path, destination)) {
        return true;
      }
    }
    return false;
  }

  /** An empty file holds nothing to lose. */
  private static boolean holds(Path file, Predicate<String> text) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) == 0) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return text.test(new String(in.readNBytes(BYTES_EXAMINED), StandardCharsets.UTF_8));
    }
  }

  private static IOException refusal(Path path, String cause, String remedy) {
    return new FileSystemException(
        path.toString(), null, cause + " and nothing was written; " + remedy);
  }
}
