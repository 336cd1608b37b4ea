package org.ledscript.dsl.internal.analysis.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.SourceMap;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;

/** The checks that follow paths through lowered animations. */
public final class FlowChecks {
  private final SourceMap sources;
  private final Consumer<Diagnostic> sink;

  private FlowChecks(SourceMap sources, Consumer<Diagnostic> sink) {
    this.sources = sources;
    this.sink = sink;
  }

  /**
   * Reports loops without a wait, branches that overlap, and too much work at one instant.
   *
   * @return the program, in which blinks that compete for a chip are done in software
   */
  public static Program check(Program program, SourceMap sources, Consumer<Diagnostic> sink) {
    FlowChecks checks = new FlowChecks(sources, sink);
    List<Statement> statements = new ArrayList<>();
    program.animations().forEach(animation -> collect(animation.body(), statements));
    if (!new ProgressCheck(program, new ZeroTimePaths(program, statements), checks).check()) {
      return program;
    }
    OverlapCheck overlaps = new OverlapCheck(program, checks);
    for (Statement statement : statements) {
      if (statement instanceof Statement.Parallel parallel) {
        overlaps.check(parallel);
      }
    }
    return overlaps.withoutRivalBlinks();
  }

  /**
   * Adds the statements of a block at any depth, in the order written, not through {@code play}.
   */
  static List<Statement> collect(List<Statement> block, List<Statement> found) {
    for (Statement statement : block) {
      found.add(statement);
      statement.blocks().forEach(inner -> collect(inner, found));
    }
    return found;
  }

  Span placeOf(Statement statement) {
    return sources.of(statement).orElseThrow().span();
  }

  void report(DiagnosticId id, Statement statement, String message, String remedy) {
    sink.accept(new Diagnostic(id, placeOf(statement), message, remedy));
  }
}
