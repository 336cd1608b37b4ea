package org.ledscript.dsl.internal.diagnostics.print;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ledscript.dsl.internal.io.Encoding;

/** The lines of files, read once each and leniently: a badly encoded line is still worth seeing. */
final class SourceLines {
  private static final int MOST_BYTES = 8 << 20;

  private final Map<Path, List<String>> files = new HashMap<>();

  /** The code points of a line, counted from 1; empty if the file cannot be read. */
  Optional<int[]> line(Path file, int number) {
    List<String> lines = files.computeIfAbsent(file, SourceLines::read);
    return number < 1 || number > lines.size()
        ? Optional.empty()
        : Optional.of(lines.get(number - 1).codePoints().toArray());
  }

  private static List<String> read(Path file) {
    if (!Files.isRegularFile(file)) {
      return List.of();
    }
    try (InputStream in = Files.newInputStream(file)) {
      return (decode(in.readNBytes(MOST_BYTES)) + "\n").lines().toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  private static String decode(byte[] bytes) {
    Encoding encoding = Encoding.of(bytes);
    int start = encoding.bomLength();
    return new String(bytes, start, bytes.length - start, encoding.charset());
  }
}
