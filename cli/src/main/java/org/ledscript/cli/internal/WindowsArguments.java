package org.ledscript.cli.internal;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Splits a Windows command line into arguments. */
final class WindowsArguments {
  private final String line;
  private int at;

  private WindowsArguments(String line) {
    this.line = line;
  }

  /** Follows the rules of Microsoft's C library, and expands wildcards outside quotes. */
  static String[] split(String line) {
    WindowsArguments reader = new WindowsArguments(line);
    List<String> arguments = new ArrayList<>();
    while (reader.at < line.length()) {
      if (reader.atBlank()) {
        reader.at++;
      } else {
        arguments.addAll(reader.next());
      }
    }
    return arguments.toArray(new String[0]);
  }

  private List<String> next() {
    StringBuilder word = new StringBuilder();
    boolean quoted = false;
    boolean wildcard = false;
    while (at < line.length() && (quoted || !atBlank())) {
      char c = line.charAt(at++);
      if (c == '\\') {
        word.append(backslashes());
      } else if (c != '"') {
        wildcard |= !quoted && (c == '*' || c == '?');
        word.append(c);
      } else if (quoted && take('"')) {
        word.append('"');
      } else {
        quoted = !quoted;
      }
    }
    return wildcard ? matchingFiles(word.toString()) : List.of(word.toString());
  }

  /** Backslashes escape only where a quote follows them. */
  private String backslashes() {
    int count = 1;
    while (take('\\')) {
      count++;
    }
    if (!line.startsWith("\"", at)) {
      return "\\".repeat(count);
    }
    return "\\".repeat(count / 2) + (count % 2 == 1 && take('"') ? "\"" : "");
  }

  private boolean take(char wanted) {
    boolean found = at < line.length() && line.charAt(at) == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private boolean atBlank() {
    return line.charAt(at) == ' ' || line.charAt(at) == '\t';
  }

  /** Wildcards count in the last name alone. A word that matches no file stays as it is. */
  private static List<String> matchingFiles(String word) {
    int nameAt = Math.max(word.lastIndexOf('\\'), word.lastIndexOf('/')) + 1;
    String folder = word.substring(0, nameAt);
    Pattern pattern =
        Pattern.compile(
            word.substring(nameAt)
                .codePoints()
                .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : "\\x{%x}".formatted(c))
                .collect(Collectors.joining()),
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    String[] names = new File(folder + ".").list((in, name) -> pattern.matcher(name).matches());
    if (names == null || names.length == 0) {
      return List.of(word);
    }
    return Arrays.stream(names).sorted().map(name -> folder + name).toList();
  }
}
