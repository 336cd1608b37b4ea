package org.ledscript.dsl.internal.generate.common;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Gives out the names of one scope, each once. */
public final class Identifiers {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastNumber = new HashMap<>();

  /** The text with {@code _} for each character that C does not allow, and before a first digit. */
  public static String legal(String text) {
    return text.replaceAll("[^A-Za-z0-9_]", "_").replaceFirst("^(?=[0-9]|$)", "_");
  }

  /** One upper-case name for each, all different. */
  public static List<String> constants(Stream<String> names) {
    Identifiers scope = new Identifiers();
    return names.map(name -> scope.unique(legal(name).toUpperCase(Locale.ROOT))).toList();
  }

  /** {@code panel-meter} gives {@code PanelMeter}. It may be empty, or start with a digit. */
  public static String camelCase(String text) {
    StringBuilder name = new StringBuilder();
    for (String word : text.split("[^A-Za-z0-9]+", 0)) {
      if (!word.isEmpty()) {
        name.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
      }
    }
    return name.toString();
  }

  public void reserve(Collection<String> names) {
    taken.addAll(names);
  }

  /** The name, with a number after it if it is taken. */
  public String unique(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name = wanted + "_" + (1 + lastNumber.merge(wanted, 1, Integer::sum));
    }
    return name;
  }
}
