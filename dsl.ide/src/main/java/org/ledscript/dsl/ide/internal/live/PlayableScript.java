package org.ledscript.dsl.ide.internal.live;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.lsp4j.Location;
import org.ledscript.dsl.ide.internal.workspace.Checked;
import org.ledscript.dsl.ide.internal.workspace.Text;
import org.ledscript.dsl.internal.diagnostics.SourceMap;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.diagnostics.VisibleLocals;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.ExecutionPoint;

/** A script without errors, and where its statements stand. */
public final class PlayableScript {
  private final Checked checked;
  private final Program program;
  private final Map<Path, Text> texts = new HashMap<>();

  public PlayableScript(Checked checked, Program program) {
    this.checked = checked;
    this.program = program;
  }

  public Program program() {
    return program;
  }

  public Optional<SourceMap.Origin> origin(Statement statement) {
    return checked.compilation().sources().of(statement);
  }

  public Optional<Location> location(Statement statement) {
    return origin(statement)
        .map(SourceMap.Origin::span)
        .map(
            span ->
                new Location(
                    checked.snapshot().uri(span.file()),
                    texts.computeIfAbsent(span.file(), checked::text).range(span)));
  }

  /** False for the inner parts of what is one statement in the script. */
  public boolean isStopPoint(ExecutionPoint point) {
    Optional<SourceMap.Origin> own = origin(point.statement());
    ExecutionPoint outer = point.outer();
    return own.isPresent() && (outer == null || !own.equals(origin(outer.statement())));
  }

  /** Whether it runs another animation, be that a routine or written out in its place. */
  public boolean isPlay(Statement statement) {
    return statement instanceof Statement.Play
        || (statement instanceof Statement.Let
            && origin(statement)
                .filter(origin -> origin.text().matches("(?s)play\\W.*"))
                .isPresent());
  }

  public boolean startsOn(Statement statement, Path file, int line) {
    return origin(statement)
        .map(SourceMap.Origin::span)
        .filter(span -> span.line() == line && span.file().equals(file))
        .isPresent();
  }

  /** The first line of a file, from this one on and counted from 1, on which a statement starts. */
  public OptionalInt statementLine(Path file, int line) {
    return statements(file).stream().mapToInt(Span::line).filter(start -> start >= line).min();
  }

  /** Where those of one file stand, in the order of the text. */
  public List<Span> statements(Path file) {
    return program.animations().stream()
        .flatMap(animation -> Program.within(animation.body()).stream())
        .flatMap(statement -> origin(statement).stream())
        .map(SourceMap.Origin::span)
        .filter(span -> span.file().equals(file))
        .sorted(Comparator.comparingInt(Span::line).thenComparingInt(Span::column))
        .toList();
  }

  public VisibleLocals locals(Statement statement) {
    return checked.compilation().sources().localsOf(statement);
  }
}
