package org.ledscript.dsl.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.stream.Stream;

/** Reads users' files without ever holding more than a limit. */
public final class InputFiles {
  private InputFiles() {}

  public static byte[] read(Path file, int limitMegabytes) throws BadFileException {
    if (Files.isDirectory(file)) {
      throw BadFileException.unreadable("it is a folder", "name a file in it");
    }
    int limit = limitMegabytes << 20;
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw BadFileException.tooLarge(
            "the file is larger than the limit of " + limitMegabytes + " MB", "make it smaller");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw BadFileException.unreadable(
          "there is no such file",
          "check the name; a path in a script is relative to that script's folder");
    } catch (AccessDeniedException e) {
      throw BadFileException.unreadable("permission is denied", "make the file readable");
    } catch (IOException e) {
      throw BadFileException.unreadable(
          "reading failed (" + e.getMessage() + ")", "check the path and the disk");
    }
  }

  /**
   * The path as the disk spells it. macOS and some archives save é as e and an accent, which other
   * systems take for another name.
   */
  public static Path asSaved(Path file) {
    Path name = file.getFileName();
    if (name == null || file.toString().chars().allMatch(c -> c < 0x80) || Files.exists(file)) {
      return file;
    }
    Path parent = file.getParent();
    Path folder = parent == null ? Path.of("") : asSaved(parent);
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> composed(entry.getFileName()).equals(composed(name)))
          .min(Comparator.comparing(entry -> !entry.endsWith(name)))
          .orElse(folder.resolve(name));
    } catch (IOException | UncheckedIOException unlisted) {
      return folder.resolve(name);
    }
  }

  private static String composed(Path name) {
    return Normalizer.normalize(name.toString(), Normalizer.Form.NFC);
  }
}
