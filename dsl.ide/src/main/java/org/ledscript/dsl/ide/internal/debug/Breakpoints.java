package org.ledscript.dsl.ide.internal.debug;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.workspace.Uris;

/**
 * The client's breakpoints. Each moves down to the next statement, once there is a script to look
 * in.
 */
final class Breakpoints {
  private final Map<Path, List<Breakpoint>> byFile = new HashMap<>();
  private @Nullable Debuggee debuggee;
  private int firstLine;
  private int count;

  /**
   * Replaces those of one file.
   *
   * @param base what the client calls the first line
   */
  List<Breakpoint> set(SetBreakpointsArguments arguments, int base) {
    firstLine = base;
    String path = Objects.requireNonNullElse(arguments.getSource().getPath(), "");
    Path file =
        path.startsWith("file:") ? Uris.toPath(path) : Path.of(path).toAbsolutePath().normalize();
    List<Breakpoint> breakpoints = new ArrayList<>();
    for (SourceBreakpoint wanted :
        Objects.requireNonNullElse(arguments.getBreakpoints(), new SourceBreakpoint[0])) {
      Breakpoint breakpoint = new Breakpoint();
      breakpoint.setId(++count);
      breakpoint.setLine(wanted.getLine());
      breakpoints.add(breakpoint);
    }
    byFile.put(file, breakpoints);
    if (debuggee != null) {
      bind(debuggee, file, breakpoints);
    }
    return breakpoints;
  }

  /** Binds those that came before the launch, and tells the client where they went. */
  void bindTo(Debuggee launched, DebugClient client) {
    debuggee = launched;
    byFile.forEach(
        (file, breakpoints) -> {
          bind(launched, file, breakpoints);
          for (Breakpoint breakpoint : breakpoints) {
            BreakpointEventArguments event = new BreakpointEventArguments();
            event.setReason("changed");
            event.setBreakpoint(breakpoint);
            client.breakpoint(event);
          }
        });
  }

  private void bind(Debuggee target, Path file, List<Breakpoint> breakpoints) {
    Set<Integer> lines = new HashSet<>();
    for (Breakpoint breakpoint : breakpoints) {
      OptionalInt line =
          target.session().script().statementLine(file, breakpoint.getLine() + 1 - firstLine);
      breakpoint.setVerified(line.isPresent());
      if (line.isPresent()) {
        breakpoint.setLine(line.getAsInt() - 1 + firstLine);
        lines.add(line.getAsInt());
      } else {
        breakpoint.setMessage("The script runs no statement on this line or after it");
      }
    }
    target.setBreakpoints(file, lines);
  }
}
