package org.ledscript.dsl.internal.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ledscript.dsl.internal.lower.tests.TestCase;
import org.ledscript.dsl.internal.lower.wiring.Rig;
import org.ledscript.dsl.internal.tools.testing.TestRunner;

class SamplesTest {
  @ParameterizedTest
  @ValueSource(strings = {"samples", "programs"})
  void everyScriptChecksCleanAndPassesItsTests(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Rig.shared(folder))) {
      for (Path file : files.sorted().toList()) {
        Compilation compilation = Compiler.compile(file);
        assertEquals(List.of(), compilation.diagnostics(), file::toString);
        for (TestCase test : compilation.tests()) {
          assertEquals("", TestRunner.run(compilation.program(), test).report(), file::toString);
        }
      }
    }
  }
}
