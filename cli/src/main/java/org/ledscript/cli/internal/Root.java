package org.ledscript.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.ledscript.cli.internal.command.Commands;
import org.ledscript.dsl.internal.io.InputFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that every command has. */
@Command(
    name = "ledscript",
    description = "Checks, simulates and compiles scripts for LED displays.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nRun 'ledscript COMMAND --help' for a command's options.")
final class Root {
  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      order = 1000,
      description = "Print a stack trace with a failure.")
  boolean debug;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 1001,
      description = "Print this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      scope = ScopeType.INHERIT,
      order = 1002,
      description = "Print the version.")
  boolean version;

  CommandLine withCommands(List<String> names) {
    CommandLine line = new CommandLine(this);
    for (String name : names) {
      CommandLine command = new CommandLine(Commands.create(name));
      command.getCommandSpec().usageMessage().sortOptions(false);
      line.addSubcommand(name, command);
    }
    line.registerConverter(Path.class, name -> InputFiles.asSaved(Path.of(name)));
    return line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }

  static String versionText() throws IOException {
    Properties properties = new Properties();
    try (InputStream in = Root.class.getResourceAsStream("version.properties")) {
      properties.load(in);
    }
    return "ledscript " + properties.getProperty("version");
  }
}
