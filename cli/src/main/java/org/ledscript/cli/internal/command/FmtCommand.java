package org.ledscript.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ledscript.cli.internal.console.ExitCode;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.InputFiles;
import org.ledscript.dsl.internal.io.OutputFiles;
import org.ledscript.dsl.internal.io.SourceText;
import org.ledscript.dsl.internal.tools.formatting.Formatting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Lay scripts out in the standard way.")
final class FmtCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Scripts, or folders to search for them.")
  private List<Path> paths = List.of();

  @Option(
      names = "--check",
      description =
          "Change nothing; list the scripts that would change, and exit 1 if there are any.")
  private boolean check;

  @Override
  public int run(Io io) throws IOException {
    List<Diagnostic> errors = new ArrayList<>();
    int changed = 0;
    for (Path file : ScriptLoader.find(paths)) {
      if (format(file, errors)) {
        io.out().print(file + "\n");
        changed++;
      }
    }
    io.out().flush();
    new ScriptLoader(io).print(errors);
    boolean untidy = check && changed > 0;
    if (untidy) {
      io.error(
          (changed == 1 ? "1 script is" : changed + " scripts are")
              + " not formatted; run 'ledscript fmt' without --check");
    }
    return untidy || !errors.isEmpty() ? ExitCode.FAILED : ExitCode.OK;
  }

  /** Returns whether the file's layout was not the standard one. */
  private boolean format(Path file, List<Diagnostic> errors) throws IOException {
    try {
      byte[] saved = InputFiles.read(file, SourceText.SCRIPT_LIMIT_MB);
      SourceText source = SourceText.decode(saved);
      Formatting.Result result = Formatting.format(file, source.text());
      errors.addAll(result.errors());
      byte[] formatted = result.text().map(source::encode).orElse(saved);
      if (Arrays.equals(saved, formatted)) {
        return false;
      }
      if (!check) {
        OutputFiles.write(file, formatted);
      }
      return true;
    } catch (BadFileException e) {
      errors.add(e.in(file.toAbsolutePath().normalize()));
      return false;
    }
  }
}
