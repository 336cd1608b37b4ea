package org.ledscript.dsl.internal.diagnostics.print;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
    // UTF-8 has neither FE nor FF, of which the byte-order marks of UTF-16 consist.
    boolean utf16 = bytes.length >= 2 && (bytes[0] & bytes[1] & 0xFE) == 0xFE;
    return new String(bytes, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
        .replaceFirst("^\uFEFF", "");
  }
}
