package org.ledscript.dsl.internal.parse;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;

/** The words of the language, from glossary.txt. */
public final class Glossary {
  /** The last four are kinds of function. */
  public enum Role {
    DECLARATION,
    PROPERTY,
    STATEMENT,
    STEP,
    OPTION,
    EFFECT,
    ARITHMETIC,
    NUMBER,
    CONDITION,
    CONTENT;

    public boolean isFunction() {
      return compareTo(ARITHMETIC) >= 0;
    }
  }

  /** One meaning of a word. */
  public record Entry(
      Role role, String word, String text, List<String> examples, Optional<String> snippet) {}

  private static final List<Entry> ENTRIES = read();

  private Glossary() {}

  public static List<Entry> all() {
    return ENTRIES;
  }

  public static List<Entry> of(Role role) {
    return ENTRIES.stream().filter(entry -> entry.role() == role).toList();
  }

  public static Optional<Entry> find(Role role, String word) {
    return of(role).stream().filter(entry -> entry.word().equals(word)).findFirst();
  }

  /** What a word means where this part of the grammar takes it. */
  public static Optional<Entry> find(AbstractElement place, String word) {
    List<Entry> meanings = ENTRIES.stream().filter(entry -> entry.word().equals(word)).toList();
    Assignment slot = GrammarUtil.containingAssignment(place);
    String feature = slot == null ? "" : slot.getFeature();
    if (feature.equals("function")) {
      return meanings.stream().filter(entry -> entry.role().isFunction()).findFirst();
    }
    Role role = feature.equals("effect") ? Role.EFFECT : role(place);
    return find(role, word)
        .or(() -> find(Role.OPTION, word))
        .or(() -> meanings.stream().findFirst());
  }

  private static Role role(AbstractElement place) {
    String rule = GrammarUtil.containingRule(place).getName();
    if (rule.endsWith("Declaration")) {
      return Role.DECLARATION;
    }
    if (rule.endsWith("Statement")) {
      return Role.STATEMENT;
    }
    if (rule.endsWith("Action") || rule.endsWith("Step")) {
      return Role.STEP;
    }
    return rule.endsWith("Property") ? Role.PROPERTY : Role.OPTION;
  }

  private static List<Entry> read() {
    List<Entry> entries = new ArrayList<>();
    Role role = Role.OPTION;
    // An entry is a line and the indented ones under it.
    for (String entry : Splitter.onPattern("\r?\n(?! )").omitEmptyStrings().split(text())) {
      if (entry.startsWith("[")) {
        role = Role.valueOf(entry.substring(1, entry.length() - 1).toUpperCase(Locale.ROOT));
      } else if (!entry.startsWith("#")) {
        List<String> lines = entry.lines().toList();
        List<String> head = Splitter.on(": ").limit(2).splitToList(lines.get(0));
        Optional<String> snippet =
            values("snippet", lines).stream()
                .map(each -> each.replace("\\n", "\n").replace("\\t", "\t"))
                .findFirst();
        for (String word : Splitter.on(' ').split(head.get(0))) {
          entries.add(new Entry(role, word, head.get(1), values("example", lines), snippet));
        }
      }
    }
    return List.copyOf(entries);
  }

  private static List<String> values(String key, List<String> lines) {
    String prefix = "  " + key + ": ";
    return lines.stream()
        .filter(line -> line.startsWith(prefix))
        .map(line -> line.substring(prefix.length()))
        .toList();
  }

  private static String text() {
    try {
      return Resources.toString(
          Resources.getResource(Glossary.class, "glossary.txt"), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
