package org.ledscript.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsArgumentsTest {
  /** Worked by hand from Microsoft's "Parsing C command-line arguments". */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          check   "my signs" Ж.led => check|my signs|Ж.led
          --set text="a  b"c => --set|text=a  bc
          a "" b => a||b
          \\\\host\\share\\ x => \\\\host\\share\\|x
          "say \\"hi\\"" x => say "hi"|x
          "say ""hi""\" x => say "hi"|x
          "my signs\\\\" x => my signs\\|x
          a\\\\\\"b c => a\\"b|c
          x "left open => x|left open
          """)
  void splitsAsTheCLibraryDoes(String line, String expected) {
    assertEquals(expected, String.join("|", WindowsArguments.split(line)));
  }

  @Test
  void expandsOnlyWildcardsThatAreUnquotedAndMatch(@TempDir Path folder) throws IOException {
    for (String name : List.of("b.led", "a.LED", "a+b.led", "bled")) {
      Files.createFile(folder.resolve(name));
    }
    String in = folder + "/";
    assertEquals(List.of(in + "a+b.led", in + "a.LED", in + "b.led"), split('"' + in + "\"*.led"));
    assertEquals(List.of(in + "a+b.led"), split('"' + in + "\"a+?.led"));
    assertEquals(List.of(in + "*.led"), split('"' + in + "*.led\""));
    assertEquals(List.of("text=Why?", "none/*"), split("text=Why? none/*"));
  }

  private static List<String> split(String line) {
    return List.of(WindowsArguments.split(line));
  }
}
