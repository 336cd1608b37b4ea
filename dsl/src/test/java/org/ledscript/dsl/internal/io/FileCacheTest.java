package org.ledscript.dsl.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileCacheTest {
  @Test
  void readsAgainOnlyAfterAChange(@TempDir Path folder) throws IOException, BadFileException {
    FileCache<String> cache = new FileCache<>(1, SourceText::decodeAsciiFormat);
    Path file = Files.writeString(folder.resolve("font.bdf"), "one");
    assertSame(cache.get(file), cache.get(file));

    Files.setLastModifiedTime(Files.writeString(file, "two"), FileTime.fromMillis(0));
    assertEquals("two", cache.get(file));
    Files.setLastModifiedTime(Files.writeString(file, "three"), FileTime.fromMillis(0));
    assertEquals("three", cache.get(file));
    Files.delete(file);
    assertThrows(BadFileException.class, () -> cache.get(file));
  }
}
