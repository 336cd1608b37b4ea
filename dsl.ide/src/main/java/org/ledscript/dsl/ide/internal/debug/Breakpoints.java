package org.ledscript.dsl.ide.internal.debug;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.live.PlayableScript;
import org.ledscript.dsl.internal.diagnostics.Span;

/**
 * The client's breakpoints. Each moves on to the next statement, once there is a script to look in.
 * One without a column stops at every statement of its line.
 */
final class Breakpoints {
  private final Map<Path, List<Breakpoint>> byFile = new HashMap<>();
  private final Numbering numbering;
  private @Nullable PlayableScript script;
  private int count;

  Breakpoints(Numbering numbering) {
    this.numbering = numbering;
  }

  /** Replaces those of one file. */
  List<Breakpoint> set(SetBreakpointsArguments arguments) {
    Path file = Launch.path(Objects.requireNonNullElse(arguments.getSource().getPath(), ""));
    List<Breakpoint> breakpoints = new ArrayList<>();
    for (SourceBreakpoint wanted :
        Objects.requireNonNullElse(arguments.getBreakpoints(), new SourceBreakpoint[0])) {
      Breakpoint breakpoint = new Breakpoint();
      breakpoint.setId(++count);
      breakpoint.setLine(wanted.getLine());
      breakpoint.setColumn(wanted.getColumn());
      if (script != null) {
        bind(script, file, breakpoint);
      }
      breakpoints.add(breakpoint);
    }
    byFile.put(file, breakpoints);
    return breakpoints;
  }

  /** Binds those that came before the launch, and tells the client where they went. */
  void bindTo(PlayableScript launched, DebugClient client) {
    script = launched;
    byFile.forEach(
        (file, breakpoints) -> {
          for (Breakpoint breakpoint : breakpoints) {
            bind(launched, file, breakpoint);
            BreakpointEventArguments event = new BreakpointEventArguments();
            event.setReason("changed");
            event.setBreakpoint(breakpoint);
            client.breakpoint(event);
          }
        });
  }

  boolean stopsAt(Span statement) {
    return byFile.getOrDefault(statement.file(), List.of()).stream()
        .filter(each -> each.isVerified() && each.getLine() == numbering.line(statement.line()))
        .anyMatch(
            each ->
                each.getColumn() == null
                    || each.getColumn() == numbering.column(statement.column()));
  }

  private void bind(PlayableScript target, Path file, Breakpoint breakpoint) {
    int line = breakpoint.getLine();
    Integer column = breakpoint.getColumn();
    Span next =
        target.statements(file).stream()
            .filter(
                span ->
                    numbering.line(span.line()) == line
                        ? column == null || numbering.column(span.endColumn()) > column
                        : numbering.line(span.line()) > line)
            .findFirst()
            .orElse(null);
    breakpoint.setVerified(next != null);
    if (next == null) {
      breakpoint.setMessage("The script runs no statement on this line or after it");
    } else {
      breakpoint.setLine(numbering.line(next.line()));
      breakpoint.setColumn(column == null ? null : numbering.column(next.column()));
    }
  }
}
