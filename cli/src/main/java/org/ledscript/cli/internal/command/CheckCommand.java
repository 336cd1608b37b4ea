package org.ledscript.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ledscript.cli.internal.console.ExitCode;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.print.GithubPrinter;
import org.ledscript.dsl.internal.diagnostics.print.JsonPrinter;
import org.ledscript.dsl.internal.diagnostics.print.SarifPrinter;
import org.ledscript.dsl.internal.diagnostics.print.Tally;
import org.ledscript.dsl.internal.diagnostics.print.TextPrinter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Check scripts against the language and the data sheets.")
final class CheckCommand implements Subcommand {
  private enum Format {
    TEXT,
    JSON,
    SARIF,
    GITHUB
  }

  @Parameters(arity = "1..*", paramLabel = "PATH", description = "Scripts, or folders to search.")
  private List<Path> paths = List.of();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, sarif or github.")
  private Format format = Format.TEXT;

  @Option(names = "--deny-warnings", description = "Fail on warnings too.")
  private boolean denyWarnings;

  @Override
  public int run(Io io) throws IOException {
    List<Path> files = ScriptLoader.find(paths);
    // A fault in a file that several scripts import is told once.
    List<Diagnostic> found = new ScriptLoader(io).diagnose(files).stream().distinct().toList();
    io.out().print(printed(found, io));
    io.out().flush();
    Tally tally = Tally.of(found);
    io.err().print(tally.summary(files.size()) + "\n");
    if (format == Format.TEXT && !found.isEmpty()) {
      io.note("'ledscript explain " + found.get(0).id().text() + "' says more");
    }
    return tally.fails(denyWarnings) ? ExitCode.FAILED : ExitCode.OK;
  }

  private String printed(List<Diagnostic> found, Io io) {
    Path here = Path.of("");
    // Without Git, GitHub's checkout unpacks an archive there.
    Path workspace = Path.of(io.environment().getOrDefault("GITHUB_WORKSPACE", ""));
    return switch (format) {
      case TEXT -> new TextPrinter(here, io.colourOnOut()).print(found);
      case JSON -> JsonPrinter.print(here, found);
      case SARIF -> SarifPrinter.print(workspace, found);
      case GITHUB -> GithubPrinter.print(workspace, found);
    };
  }
}
