package org.ledscript.dsl.internal.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The commands parse without Xtext's linker, and the editors with it. The compiler must not notice.
 */
class PlainParserTest {
  static List<Path> scripts() throws IOException {
    Path root = Path.of(System.getProperty("ledscript.root"));
    try (Stream<Path> examples = Files.list(root.resolve("examples"));
        Stream<Path> faults =
            Files.list(root.resolve("dsl/src/test/resources/language/diagnostics"))) {
      return Stream.concat(examples, faults)
          .filter(file -> file.toString().endsWith(".led"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void bothParsersLeadToTheSameResult(Path file) throws IOException {
    String text = Files.readString(file);
    Compilation linked = Compiler.compile(Compiler.parse(file, text));
    Compilation plain = Compiler.compile(file, text);
    assertEquals(linked.diagnostics(), plain.diagnostics());
    assertEquals(linked.program(), plain.program());
  }
}
