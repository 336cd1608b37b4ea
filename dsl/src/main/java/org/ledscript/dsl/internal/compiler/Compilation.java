package org.ledscript.dsl.internal.compiler;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.SourceMap;
import org.ledscript.dsl.internal.lower.tests.TestCase;
import org.ledscript.runtime.internal.model.program.Program;

/**
 * What the compiler made of one script and its imports.
 *
 * @param program null if the script could not be lowered; present if only a data-sheet limit is
 *     broken, so that a report can still be made
 * @param tests those of the script itself, not of its imports; none without a program
 * @param dependencies every file that was read or looked for: the script, imports, fonts, images
 */
public record Compilation(
    Path file,
    List<Diagnostic> diagnostics,
    @Nullable Program program,
    List<TestCase> tests,
    SourceMap sources,
    List<Path> dependencies) {
  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(d -> d.id().severity() == DiagnosticId.Severity.ERROR);
  }
}
