package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ledscript.dsl.internal.generate.common.Resources;

/** Reads one of the player's C files, and keeps what the features select. */
final class PlayerFile {
  private static final Pattern DEFINED =
      Pattern.compile("(?m)^#define (\\w+)|^\\w[^(\\n]*?(\\w+)\\(");

  /** An open conditional. The compiler's own, {@code #ifdef}, stay in the text. */
  private record Conditional(boolean stays, boolean taken) {}

  private PlayerFile() {}

  /** The file's functions and groups of macros. Blank lines part them. */
  static List<Definition> read(
      String fileName, Set<Feature> features, UnaryOperator<String> specialise) {
    List<Definition> definitions = new ArrayList<>();
    String text = specialise.apply(select(Resources.text(PlayerFile.class, fileName), features));
    for (String piece : text.strip().split("\n\n", -1)) {
      Set<String> names = new HashSet<>();
      DEFINED
          .matcher(piece)
          .results()
          .forEach(found -> names.add(found.group(found.group(1) == null ? 2 : 1)));
      if (sectionOf(piece) == Definition.Section.CONSTANTS) {
        // Each macro stands or falls alone, and their comment stays with any of them.
        for (String part : piece.split("\n(?=#define)", -1)) {
          Matcher macro = DEFINED.matcher(part);
          definitions.add(
              new Definition(
                  sectionOf(piece),
                  macro.find() ? Set.of(macro.group(1)) : names,
                  part + "\n",
                  "",
                  0));
        }
      } else if (!names.isEmpty()) {
        definitions.add(new Definition(sectionOf(piece), names, piece + "\n", "", 0));
      }
    }
    return definitions;
  }

  private static Definition.Section sectionOf(String piece) {
    if (piece.contains("#ifdef")) {
      return Definition.Section.PLATFORM;
    } else if (piece.contains("#define")) {
      return Definition.Section.CONSTANTS;
    }
    return piece.lines().anyMatch(line -> line.startsWith("static "))
        ? Definition.Section.PLAYER
        : Definition.Section.API;
  }

  private static String select(String text, Set<Feature> features) {
    StringBuilder kept = new StringBuilder();
    Deque<Conditional> open = new ArrayDeque<>();
    for (String line : text.lines().toList()) {
      boolean stays = true;
      if (line.startsWith("#if")) {
        stays = line.startsWith("#ifdef");
        open.push(
            new Conditional(
                stays, stays || FeatureCondition.holds(line.substring("#if".length()), features)));
      } else if (line.equals("#else")) {
        Conditional before = open.pop();
        stays = before.stays;
        open.push(new Conditional(stays, stays || !before.taken));
      } else if (line.equals("#endif")) {
        stays = open.pop().stays;
      }
      if (stays && open.stream().allMatch(Conditional::taken)) {
        kept.append(line).append('\n');
      }
    }
    return kept.toString();
  }
}
