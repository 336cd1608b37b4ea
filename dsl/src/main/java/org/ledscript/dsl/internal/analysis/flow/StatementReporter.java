package org.ledscript.dsl.internal.analysis.flow;

import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.SourceMap;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Statement;

/** Reports at the source of lowered statements. */
record StatementReporter(SourceMap sources, Reporter reporter) {
  Span of(Statement statement) {
    return sources.of(statement).orElseThrow().span();
  }

  void report(DiagnosticId id, Statement statement, String message, String remedy) {
    reporter.report(id, of(statement), message, remedy);
  }
}
