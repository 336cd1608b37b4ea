package org.ledscript.dsl.internal.diagnostics;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ledscript.dsl.internal.analysis.datasheet.Checked;
import org.ledscript.dsl.internal.assets.images.Pngs;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.dsl.internal.lower.assets.FontLinesTest;

class FailingExamplesTest {
  @TempDir static Path folder;

  @BeforeAll
  static void writeTheFilesThatExamplesRead() throws IOException {
    Files.writeString(folder.resolve("tiny.bdf"), FontLinesTest.FONT);
    Files.write(
        folder.resolve("face.png"),
        Pngs.file(3, 1, 8, 4, Pngs.chunk("IDAT", Pngs.row("0000 00FF FFFF"))));
  }

  @ParameterizedTest
  @EnumSource
  void theExampleGivesItsDiagnosticAndNoOther(DiagnosticId id) {
    String example = Explanation.of(id).example();
    Diagnostic found =
        new Checked(example, Compiler.compile(folder.resolve("script.led"), example))
            .only(id.text());
    assertFalse(found.remedy().isBlank(), "every diagnostic says what to do");
  }
}
