package org.ledscript.cli.internal;

import java.util.Collection;
import org.ledscript.cli.internal.command.Commands;
import org.ledscript.dsl.internal.diagnostics.Nearest;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with a command line, in the user's words. */
final class UsageErrors {
  private UsageErrors() {}

  static String explain(ParameterException error) {
    CommandSpec command = error.getCommandLine().getCommandSpec();
    String problem =
        error instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()
            ? unexpected(unmatched.getUnmatched().get(0), command)
            : error.getMessage();
    return problem + "\nSee '" + command.qualifiedName() + " --help'.";
  }

  private static String unexpected(String word, CommandSpec command) {
    if (word.startsWith("-")) {
      String option = word.split("=", 2)[0];
      return "there is no option '" + option + "'" + guess(option, command.optionsMap().keySet());
    }
    if (command.parent() != null) {
      return "'" + word + "' is one argument too many";
    }
    return "there is no command '"
        + word
        + "'"
        + (word.endsWith(".led")
            ? "\nTo play it: ledscript run " + word
            : guess(word, Commands.NAMES));
  }

  private static String guess(String word, Collection<String> choices) {
    return Nearest.to(word, choices).map(near -> "\nDid you mean '" + near + "'?").orElse("");
  }
}
