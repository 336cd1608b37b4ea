package org.ledscript.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.ledscript.cli.internal.command.Commands;
import org.ledscript.dsl.internal.io.OutputFiles;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh. The build runs it. */
public final class ShellCompletion {
  private ShellCompletion() {}

  /** The one argument is the file to write. */
  public static void main(String[] args) throws IOException {
    String script = AutoComplete.bash("ledscript", new Root().withCommands(Commands.NAMES));
    OutputFiles.write(Path.of(args[0]), script);
  }
}
