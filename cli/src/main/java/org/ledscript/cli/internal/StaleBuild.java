package org.ledscript.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Compares file times for the Windows launcher of a clone, as a batch file cannot. */
final class StaleBuild {
  private StaleBuild() {}

  /** Exits with 1 if a source in LEDSCRIPT_ROOT is newer than the file LEDSCRIPT_STAMP. */
  public static void main(String[] args) throws IOException {
    Path root = Path.of(System.getenv("LEDSCRIPT_ROOT"));
    FileTime built = Files.getLastModifiedTime(Path.of(System.getenv("LEDSCRIPT_STAMP")));
    List<Path> sources = new ArrayList<>(List.of(root.resolve("pom.xml")));
    try (Stream<Path> examples = Files.list(root.resolve("examples"))) {
      examples.filter(file -> file.toString().endsWith(".led")).forEach(sources::add);
    }
    for (String module : List.of("runtime", "dsl", "dsl.ide", "cli")) {
      sources.add(root.resolve(module + "/pom.xml"));
      try (Stream<Path> folders = Files.list(root.resolve(module + "/src"))) {
        folders.filter(folder -> !folder.endsWith("test")).forEach(sources::add);
      }
    }
    for (Path source : sources) {
      // Folders count too: their times show a file that was removed.
      try (Stream<Path> newer =
          Files.find(
              source,
              Integer.MAX_VALUE,
              (file, attributes) -> attributes.lastModifiedTime().compareTo(built) > 0)) {
        if (newer.findAny().isPresent()) {
          System.exit(1);
        }
      }
    }
  }
}
