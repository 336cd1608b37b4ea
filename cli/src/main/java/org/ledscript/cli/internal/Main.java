package org.ledscript.cli.internal;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.ledscript.cli.internal.command.Commands;
import org.ledscript.cli.internal.command.Subcommand;
import org.ledscript.cli.internal.console.ExitCode;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.dsl.internal.compiler.Compiler;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code ledscript} command. */
public final class Main {
  /** The commands that start by compiling a script. */
  private static final List<String> COMPILING =
      List.of("check", "run", "render", "trace", "replay", "build", "test", "report");

  private final Root root = new Root();
  private final Io io;

  private Main(Io io) {
    this.io = io;
  }

  public static void main(String[] args) {
    setUpProcess();
    if (args.length > 1 && COMPILING.contains(args[0])) {
      // The parser takes longer to load than the command line to read, and a second core is idle.
      Thread loader = new Thread(Compiler::prepare, "parser loader");
      loader.setDaemon(true);
      loader.start();
    }
    System.exit(run(Io.system(), args));
  }

  static void setUpProcess() {
    // No output depends on the language or its digits.
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    // Spares picocli from loading classes for option types that no command has.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    // EMF makes date formats as it loads, and the older locale data is read much sooner. Java 21
    // warns of it.
    if (Runtime.version().feature() < 21) {
      System.setProperty("java.locale.providers", "COMPAT");
    }
  }

  /** Runs one command line, and returns its exit code. */
  public static int run(Io io, String... args) {
    Main main = new Main(io);
    try {
      try {
        return main.dispatch(args);
      } finally {
        io.out().flush();
      }
    } catch (Exception | OutOfMemoryError | StackOverflowError | LinkageError e) {
      return Failures.report(e, io, main.root.debug);
    }
  }

  private int dispatch(String[] args) throws IOException, InterruptedException {
    if (args.length == 1 && args[0].equals("--version")) {
      return printVersion();
    }
    ParseResult parsed = parse(args);
    ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    CommandLine command = chosen.commandSpec().commandLine();
    if (root.help) {
      io.out().print(command.getUsageMessage(io.colourOnOut() ? Ansi.ON : Ansi.OFF));
      return ExitCode.OK;
    }
    if (root.version) {
      return printVersion();
    }
    if (command.getCommand() instanceof Subcommand subcommand) {
      return subcommand.run(io);
    }
    io.err().print(command.getUsageMessage(io.colourOnErr() ? Ansi.ON : Ansi.OFF));
    return ExitCode.USAGE;
  }

  private int printVersion() throws IOException {
    io.out().print(Root.versionText() + "\n");
    return ExitCode.OK;
  }

  private ParseResult parse(String[] args) {
    try {
      return root.withCommands(commandsNeeded(args)).parseArgs(args);
    } catch (ParameterException e) {
      throw Failure.usage(UsageErrors.explain(e));
    }
  }

  /** Reading a command's annotations takes time, so read only those of the one that is named. */
  private static List<String> commandsNeeded(String[] args) {
    return args.length > 0 && Commands.NAMES.contains(args[0]) ? List.of(args[0]) : Commands.NAMES;
  }
}
