package org.ledscript.cli.internal.command;

import java.nio.file.Path;
import org.ledscript.cli.internal.console.ExitCode;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.tools.report.Report;
import org.ledscript.runtime.internal.model.program.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Print a script's current, heat, scan rate, bus load and table sizes.")
final class ReportCommand implements Subcommand {
  private enum Format {
    TEXT,
    JSON
  }

  @Parameters(paramLabel = "FILE", description = "The script.")
  private Path file = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (Markdown tables, the default) or json.")
  private Format format = Format.TEXT;

  @Override
  public int run(Io io) {
    ScriptLoader scripts = new ScriptLoader(io);
    Compilation compilation = scripts.compile(file);
    scripts.print(compilation.diagnostics());
    Program program = compilation.program();
    if (program != null) {
      Report report = new Report(compilation, program);
      io.out().print(format == Format.JSON ? report.json(Path.of("")) : report.text(Path.of("")));
    }
    return compilation.hasErrors() ? ExitCode.FAILED : ExitCode.OK;
  }
}
