package org.ledscript.dsl.ide.internal.debug;

import static org.ledscript.dsl.ide.internal.debug.RequestQueue.refusal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ledscript.dsl.ide.internal.live.LiveSession;
import org.ledscript.dsl.ide.internal.workspace.Checker;
import org.ledscript.dsl.ide.internal.workspace.Uris;
import org.ledscript.dsl.ide.internal.workspace.WorkspaceSnapshot;
import org.ledscript.runtime.internal.model.program.Animation;

/**
 * What a launch asks for.
 *
 * @param animation empty for the usual one
 * @param debugging false to ignore breakpoints
 */
record Launch(
    Path program, String animation, boolean stopOnEntry, boolean preview, boolean debugging) {
  /** Clients add arguments of their own, so unknown ones are no error. */
  static Launch of(Map<String, Object> arguments) {
    String program = text(arguments, "program");
    if (program.isEmpty()) {
      throw refusal("A launch needs 'program', the path of a .led script");
    }
    boolean debugging = !flag(arguments, "noDebug");
    return new Launch(
        path(program),
        text(arguments, "animation"),
        flag(arguments, "stopOnEntry") && debugging,
        flag(arguments, "preview"),
        debugging);
  }

  /** A client names a file by its path or its URI. */
  static Path path(String name) {
    try {
      return name.startsWith("file:")
          ? Uris.toPath(name)
          : Path.of(name).toAbsolutePath().normalize();
    } catch (InvalidPathException e) {
      throw refusal("'" + name + "' is not the path of a file");
    }
  }

  /** The script, ready to play. */
  LiveSession open() {
    if (!program.toString().endsWith(".led")) {
      throw refusal("'program' must be a .led script, not " + program);
    }
    LiveSession session = new LiveSession();
    session.follow(new Checker(findings -> {}).checked(WorkspaceSnapshot.EMPTY, program));
    if (session.problem().isPresent()) {
      throw refusal(session.problem().get());
    }
    if (!animation.isEmpty()) {
      List<String> names =
          session.script().program().animations().stream().map(Animation::name).toList();
      if (!names.contains(animation)) {
        throw refusal(
            "There is no animation '%s' to start; the script has %s"
                .formatted(animation, String.join(", ", names)));
      }
      session.restart(animation);
    }
    return session;
  }

  private static String text(Map<String, Object> arguments, String name) {
    Object value = arguments.get(name);
    if (value != null && !(value instanceof String)) {
      throw refusal("'" + name + "' must be a string");
    }
    return value instanceof String text ? text : "";
  }

  private static boolean flag(Map<String, Object> arguments, String name) {
    Object value = arguments.get(name);
    if (value != null && !(value instanceof Boolean)) {
      throw refusal("'" + name + "' must be true or false, without quotes");
    }
    return Boolean.TRUE.equals(value);
  }
}
