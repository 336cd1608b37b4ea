package org.ledscript.cli.internal.command;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ledscript.cli.internal.console.Failure;

/** A dependency file in the form that make, Ninja and CMake read. */
final class MakeRule {
  private MakeRule() {}

  /** Each input also gets an empty rule, so that deleting one does not stop make. */
  static String of(List<Path> outputs, List<Path> inputs) {
    StringBuilder rule =
        new StringBuilder(
            outputs.stream().map(MakeRule::escaped).collect(Collectors.joining(" ", "", ":")));
    inputs.forEach(input -> rule.append(" \\\n  ").append(escaped(input)));
    rule.append('\n');
    inputs.forEach(input -> rule.append('\n').append(escaped(input)).append(":\n"));
    return rule.toString();
  }

  /** Whether {@link #of} wrote the text. It has no banner, as Ninja reads no comments. */
  static boolean isOne(String text) {
    List<String> lines = text.lines().toList();
    List<String> inputs =
        lines.stream()
            .filter(line -> line.startsWith("  "))
            .map(line -> line.substring(2).replaceFirst(" \\\\$", ""))
            .toList();
    return !inputs.isEmpty()
        && lines.get(0).endsWith(": \\")
        && lines.stream()
            .skip(1L + inputs.size())
            .toList()
            .equals(inputs.stream().flatMap(input -> Stream.of("", input + ":")).toList());
  }

  private static String escaped(Path path) {
    String text = path.normalize().toString().replace(File.separatorChar, '/');
    if (text.matches("(?s).*[\\p{Cntrl};=|\\\\].*")) {
      throw Failure.usage(
          "make cannot name the file " + path + "; rename it, or leave out --depfile");
    }
    // The colon of a Windows drive is understood as it is.
    return text.replace("$", "$$").replaceAll("[ #]|(?<!^[A-Za-z]):", "\\\\$0");
  }
}
