package org.ledscript.dsl.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
  @TempDir Path folder;

  @Test
  void leavesAnUnchangedFileUntouched() throws IOException {
    Path file = folder.resolve("new/sign.c");
    assertTrue(OutputFiles.write(file, "a"));
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    assertFalse(OutputFiles.write(file, "a"));
    assertEquals(FileTime.fromMillis(0), Files.getLastModifiedTime(file));
  }

  @Test
  void keepsTheOldFileAndNoDraftIfWritingFails() throws IOException {
    Path file = Files.writeString(folder.resolve("sign.c"), "old");
    OutputFiles.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("disk full");
        };
    assertThrows(IOException.class, () -> OutputFiles.write(file, failing));
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesThroughALinkAndKeepsPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("sign.led"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
    OutputFiles.write(Files.createSymbolicLink(folder.resolve("link.led"), file), "new");
    assertEquals("new", Files.readString(file));
    assertEquals("rwxr-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }
}
