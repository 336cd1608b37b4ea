package org.ledscript.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ledscript.cli.internal.console.ExitCode;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.io.OutputFiles;
import org.ledscript.dsl.internal.tools.testing.JunitXml;
import org.ledscript.dsl.internal.tools.testing.Suite;
import org.ledscript.dsl.internal.tools.testing.TestPrinter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Run the test blocks of scripts on the simulator.")
final class TestCommand implements Subcommand {
  @Parameters(arity = "1..*", paramLabel = "PATH", description = "Scripts, or folders to search.")
  private List<Path> paths = List.of();

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Also write the results as JUnit XML.")
  private @Nullable Path junit;

  @Override
  public int run(Io io) throws IOException {
    Path here = Path.of("");
    ScriptLoader scripts = new ScriptLoader(io);
    TestPrinter printer = new TestPrinter(here);
    List<Suite> suites = new ArrayList<>();
    for (Path file : ScriptLoader.find(paths)) {
      Compilation compilation = scripts.compile(file);
      scripts.print(compilation.diagnostics());
      Suite suite = Suite.run(compilation);
      suite.results().forEach(result -> io.out().print(printer.print(result)));
      io.out().flush();
      suites.add(suite);
    }
    io.out().print(TestPrinter.summary(suites) + "\n");
    if (junit != null) {
      OutputFiles.refuseToOverwrite(junit, scripts.read());
      OutputFiles.write(junit, JunitXml.print(here, suites));
    }
    return suites.stream().allMatch(Suite::passed) ? ExitCode.OK : ExitCode.FAILED;
  }
}
