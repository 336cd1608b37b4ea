package org.ledscript.dsl.internal.tools.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.tests.TestCase;
import org.ledscript.runtime.internal.model.program.Program;

/**
 * The tests of one script.
 *
 * @param errors what kept the tests from running; empty if they ran
 */
public record Suite(Path file, List<Diagnostic> errors, List<TestResult> results) {
  /** Runs every test, unless the script has errors. */
  public static Suite run(Compilation compilation) throws IOException {
    List<Diagnostic> errors =
        compilation.diagnostics().stream()
            .filter(found -> found.id().severity() == DiagnosticId.Severity.ERROR)
            .toList();
    List<TestResult> results = new ArrayList<>();
    Program program = compilation.program();
    if (program != null && errors.isEmpty()) {
      for (TestCase test : compilation.tests()) {
        results.add(TestRunner.run(program, test));
      }
    }
    return new Suite(compilation.file(), errors, results);
  }

  public long failures() {
    return results.stream().filter(result -> !result.passed()).count();
  }

  public boolean passed() {
    return errors.isEmpty() && failures() == 0;
  }
}
