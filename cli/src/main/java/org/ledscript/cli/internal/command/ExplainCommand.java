package org.ledscript.cli.internal.command;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ledscript.cli.internal.console.ExitCode;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Explanation;
import org.ledscript.dsl.internal.diagnostics.Nearest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Explain a diagnostic, or list them all.")
final class ExplainCommand implements Subcommand {
  @Parameters(arity = "0..1", paramLabel = "ID", description = "An id such as too-hot.")
  private @Nullable String id;

  @Override
  public int run(Io io) {
    Map<String, DiagnosticId> known = new TreeMap<>();
    for (DiagnosticId each : DiagnosticId.values()) {
      known.put(each.text(), each);
    }
    if (id == null) {
      known.forEach(
          (text, each) ->
              io.out()
                  .printf(
                      "%-26s %-8s %s\n",
                      text, each.severity().text(), Explanation.of(each).summary()));
      return ExitCode.OK;
    }
    DiagnosticId chosen = known.get(id.toLowerCase(Locale.ROOT).replace('_', '-'));
    if (chosen == null) {
      String guess =
          Nearest.to(id, known.keySet()).map(near -> "did you mean '" + near + "'? ").orElse("");
      throw Failure.usage(
          "there is no diagnostic '" + id + "'; " + guess + "'ledscript explain' lists them all");
    }
    io.out().print(Explanation.of(chosen).text());
    return ExitCode.OK;
  }
}
