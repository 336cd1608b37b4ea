package org.ledscript.dsl.internal.io;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Finds the scripts that a list of files and folders stands for. */
public final class ScriptFiles {
  private static final Set<String> NOT_SOURCES = Set.of("target", "node_modules");

  private ScriptFiles() {}

  /**
   * Each file once, in the order named. A folder stands for the {@code .led} files below it, by
   * name, leaving out what is hidden, build output and links to folders.
   *
   * @throws NoSuchFileException if a path names nothing
   */
  public static List<Path> find(List<Path> paths) throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        search(path, found);
      } else if (Files.exists(path)) {
        found.add(path);
      } else {
        throw new NoSuchFileException(path.toString());
      }
    }
    Map<Path, Path> distinct = new LinkedHashMap<>();
    found.forEach(file -> distinct.putIfAbsent(file.toAbsolutePath().normalize(), file));
    return List.copyOf(distinct.values());
  }

  /** Whether a search leaves this out, as hidden or as build output. */
  public static boolean isPassedOver(Path entry) {
    String name = String.valueOf(entry.getFileName());
    return name.startsWith(".") || NOT_SOURCES.contains(name);
  }

  public static boolean isScript(Path entry) {
    return entry.toString().toLowerCase(Locale.ROOT).endsWith(".led") && Files.isRegularFile(entry);
  }

  private static void search(Path folder, List<Path> found) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      stream.forEach(entries::add);
    }
    entries.sort(null);
    for (Path entry : entries) {
      if (isPassedOver(entry)) {
        continue;
      }
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        search(entry, found);
      } else if (isScript(entry)) {
        found.add(entry);
      }
    }
  }
}
