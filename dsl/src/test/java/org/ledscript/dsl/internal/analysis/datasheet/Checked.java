package org.ledscript.dsl.internal.analysis.datasheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.runtime.internal.model.program.Program;

/** A script given as text, compiled. */
public record Checked(String text, Compilation compilation) {
  public static Checked of(String text) {
    return new Checked(text, Compiler.compile(Path.of("script.led"), text));
  }

  public Program program() {
    assertNotNull(compilation.program(), () -> compilation.diagnostics().toString());
    return compilation.program();
  }

  /** The ids found, in order and with spaces between. */
  public String ids() {
    return compilation.diagnostics().stream()
        .map(found -> found.id().text())
        .collect(Collectors.joining(" "));
  }

  public Diagnostic only(String id) {
    assertEquals(id, ids(), () -> compilation.diagnostics().toString());
    return compilation.diagnostics().get(0);
  }

  /** The text under a span of one line. */
  public String at(Span span) {
    return text.substring(
        offset(span.line(), span.column()), offset(span.endLine(), span.endColumn()));
  }

  public Checked fixed(Diagnostic.Fix fix) {
    Span span = fix.span();
    return of(
        text.substring(0, offset(span.line(), span.column()))
            + fix.replacement()
            + text.substring(offset(span.endLine(), span.endColumn())));
  }

  private int offset(int line, int column) {
    return text.lines().limit(line - 1).mapToInt(each -> each.length() + 1).sum() + column - 1;
  }
}
