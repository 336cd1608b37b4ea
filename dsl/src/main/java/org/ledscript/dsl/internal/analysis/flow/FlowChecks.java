package org.ledscript.dsl.internal.analysis.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.PlaySites;
import org.ledscript.dsl.internal.diagnostics.SourceMap;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.model.program.Watched;

/** The checks that follow paths through lowered animations. */
public final class FlowChecks {
  private final SourceMap sources;
  private final Consumer<Diagnostic> sink;

  private FlowChecks(SourceMap sources, Consumer<Diagnostic> sink) {
    this.sources = sources;
    this.sink = sink;
  }

  /**
   * Reports loops without a wait, branches that overlap, too much work at one instant, and a {@code
   * watch} of nothing.
   *
   * @return the program, in which blinks that compete for a chip are done in software
   */
  public static Program check(Program program, SourceMap sources, Consumer<Diagnostic> sink) {
    FlowChecks checks = new FlowChecks(sources, sink);
    List<Statement> statements = new ArrayList<>();
    program.animations().forEach(animation -> statements.addAll(Program.within(animation.body())));
    if (!new ProgressCheck(program, new ZeroTimePaths(program, statements), checks).check()) {
      return program;
    }
    OverlapCheck overlaps = new OverlapCheck(program, checks);
    for (Statement statement : statements) {
      if (statement instanceof Statement.Parallel parallel) {
        overlaps.check(parallel);
      } else if (statement instanceof Statement.Watch watch) {
        checks.checkWatched(watch, program.watched(watch.body()));
      }
    }
    return overlaps.withoutRivalBlinks();
  }

  private void checkWatched(Statement.Watch watch, Watched watched) {
    if (watched.inputs().isEmpty()
        && watched.expiring().isEmpty()
        && watched.variables().isEmpty()) {
      report(
          DiagnosticId.UNUSED,
          watch,
          "this 'watch' reads no input or var, so its block runs only once",
          "name the input or var in the block; a parameter or a 'let' outside it is read once");
    }
  }

  /** The line of a statement, or that of its {@code play} if the other comes from elsewhere. */
  int lineOf(Statement statement, Statement other) {
    Optional<SourceMap.Origin> play = sources.of(statement, PlaySites.PROPERTY);
    return play.filter(unused -> !play.equals(sources.of(other, PlaySites.PROPERTY)))
        .map(SourceMap.Origin::span)
        .orElse(placeOf(statement))
        .line();
  }

  private Span placeOf(Statement statement) {
    return sources.of(statement).orElseThrow().span();
  }

  void report(DiagnosticId id, Statement statement, String message, String remedy) {
    Diagnostic fault = new Diagnostic(id, placeOf(statement), message, remedy);
    sink.accept(
        sources
            .of(statement, PlaySites.PROPERTY)
            .map(play -> PlaySites.move(fault, play.span()))
            .orElse(fault));
  }
}
