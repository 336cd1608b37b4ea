package org.ledscript.dsl.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Puts a failure of the file system into words. */
public final class FileErrors {
  private FileErrors() {}

  public static String describe(IOException failure) {
    return failure.getMessage() + reason(failure);
  }

  /** These exceptions name the file and leave the reason to their class. */
  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return ": no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return ": permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return ": a file of that name is in the way";
    } else if (failure instanceof NotDirectoryException) {
      return ": not a folder";
    }
    return "";
  }
}
