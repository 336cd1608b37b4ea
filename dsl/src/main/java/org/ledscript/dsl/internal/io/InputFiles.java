package org.ledscript.dsl.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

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
}
