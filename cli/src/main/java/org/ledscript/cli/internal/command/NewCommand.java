package org.ledscript.cli.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.Stream;
import org.ledscript.cli.internal.console.ExitCode;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.dsl.internal.io.OutputFiles;
import org.ledscript.dsl.internal.tools.templates.Template;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Write a starter script.")
final class NewCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "TEMPLATE",
      completionCandidates = Ids.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  private String name = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "DIR",
      description = "The folder, which is made if need be. Default: the current one.")
  private Path folder = Path.of("");

  @Override
  public int run(Io io) throws IOException {
    Template template = template();
    Path file = folder.resolve(template.fileName());
    if (Files.isSymbolicLink(file) || Files.exists(OutputFiles.destination(file))) {
      throw Failure.usage(file + " exists already; move it away or name another folder");
    }
    OutputFiles.write(file, template.text());
    io.out().print(file + "\n");
    // Double quotes suit both sh and cmd.
    String quote = file.toString().matches("[\\w./\\\\:-]+") ? "" : "\"";
    io.note("see it play with: ledscript run " + quote + file + quote);
    return ExitCode.OK;
  }

  static final class Ids implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(Template.values()).map(Template::id).iterator();
    }
  }

  private Template template() {
    StringBuilder choices = new StringBuilder();
    for (Template template : Template.values()) {
      if (template.id().equalsIgnoreCase(name)) {
        return template;
      }
      choices.append(String.format("\n  %-14s %s", template.id(), template.description()));
    }
    throw Failure.usage("there is no template '" + name + "'; choose one of" + choices);
  }
}
