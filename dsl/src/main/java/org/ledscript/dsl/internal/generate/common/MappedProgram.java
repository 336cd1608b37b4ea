package org.ledscript.dsl.internal.generate.common;

import java.nio.file.Path;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.SourceMap;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.runtime.internal.model.program.Program;

/**
 * A program, and where its parts came from.
 *
 * @param stem what generated files, functions and classes are named after
 */
public record MappedProgram(Path file, String stem, Program program, SourceMap sources) {
  /** Named after the file, without its extension. */
  public MappedProgram(Path file, Program program, SourceMap sources) {
    this(file, stemOf(file), program, sources);
  }

  public static String stemOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  public String fileName() {
    return String.valueOf(file.getFileName());
  }

  /** The script's own words for a statement or declaration, or nothing. */
  public String textOf(Object element) {
    return sources.of(element).map(SourceMap.Origin::text).orElse("");
  }

  public GenerationException refusal(
      Object element, DiagnosticId id, String message, String remedy) {
    Span span = sources.of(element).map(SourceMap.Origin::span).orElse(new Span(file, 1, 1, 1, 1));
    return new GenerationException(new Diagnostic(id, span, message, remedy));
  }
}
