package org.ledscript.dsl.internal.io;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps what was read from files until their size or time changes, or memory runs short. */
public final class FileCache<T> {
  /** Makes a value of a file's bytes. */
  @FunctionalInterface
  public interface Reader<T> {
    T read(byte[] bytes) throws BadFileException;
  }

  private record Entry<T>(long size, FileTime modified, SoftReference<T> value) {}

  private final Map<Path, Entry<T>> entries = new ConcurrentHashMap<>();
  private final int limitMegabytes;
  private final Reader<T> reader;

  public FileCache(int limitMegabytes, Reader<T> reader) {
    this.limitMegabytes = limitMegabytes;
    this.reader = reader;
  }

  public T get(Path file) throws BadFileException {
    BasicFileAttributes now;
    try {
      now = Files.readAttributes(file, BasicFileAttributes.class);
    } catch (IOException e) {
      // Reading it gives the cause in the user's words.
      return read(file);
    }
    if (now.isOther()) {
      throw BadFileException.unreadable("it is a device or a pipe", "name an ordinary file");
    }
    Path key = file.toAbsolutePath();
    Entry<T> entry = entries.get(key);
    if (entry != null
        && entry.size() == now.size()
        && entry.modified().equals(now.lastModifiedTime())) {
      T kept = entry.value().get();
      if (kept != null) {
        return kept;
      }
    }
    T value = read(file);
    entries.put(key, new Entry<>(now.size(), now.lastModifiedTime(), new SoftReference<>(value)));
    return value;
  }

  private T read(Path file) throws BadFileException {
    return reader.read(InputFiles.read(file, limitMegabytes));
  }
}
