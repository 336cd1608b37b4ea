package org.ledscript.dsl.internal.generate.c;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A piece of a C file that is written only if something needs one of its names.
 *
 * @param tableKind what the report counts its bytes under, if it is a table
 */
record Definition(
    Section section, Set<String> names, String text, String tableKind, int tableBytes) {
  /** In the order of the file. */
  enum Section {
    PLATFORM,
    CONSTANTS,
    TYPES,
    TABLES,
    PLAYER,
    SCRIPT,
    API
  }

  private static final Pattern COMMENT = Pattern.compile("/\\*.*?\\*/|'.'", Pattern.DOTALL);
  private static final Pattern NAME = Pattern.compile("(->|\\b)[A-Za-z_]\\w*");
  private static final Pattern SIGNATURE = Pattern.compile("(?m)^\\w.*\\((.*)\\)\\n\\{\\n");
  private static final Pattern LAST_WORD = Pattern.compile("\\w+$");

  static Definition of(Section section, String name, String text) {
    return new Definition(section, Set.of(name), text, "", 0);
  }

  boolean isFunction() {
    return section.compareTo(Section.PLAYER) >= 0;
  }

  /** The names that the code mentions. A member has {@code ->} before it. */
  static Set<String> namesIn(String text) {
    Set<String> found = new LinkedHashSet<>();
    NAME.matcher(COMMENT.matcher(text).replaceAll(" "))
        .results()
        .forEach(name -> found.add(name.group()));
    return found;
  }

  static Set<String> namesIn(List<Definition> definitions) {
    return definitions.stream()
        .flatMap(definition -> namesIn(definition.text).stream())
        .collect(Collectors.toSet());
  }

  /** Specialising a function can leave a parameter unused, which compilers warn of. */
  String textWithoutWarnings() {
    Matcher signature = SIGNATURE.matcher(text);
    if (!signature.find()) {
      return text;
    }
    String body = text.substring(signature.end());
    Set<String> used = namesIn(body);
    StringBuilder result = new StringBuilder(text.substring(0, signature.end()));
    for (String parameter : signature.group(1).split(",", -1)) {
      Matcher name = LAST_WORD.matcher(parameter);
      if (name.find() && !used.contains(name.group())) {
        result.append("    (void)").append(name.group()).append(";\n");
      }
    }
    return result + body;
  }
}
