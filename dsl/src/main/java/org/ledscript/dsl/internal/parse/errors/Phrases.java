package org.ledscript.dsl.internal.parse.errors;

import com.google.common.base.Ascii;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.Keyword;
import org.jspecify.annotations.Nullable;

/** What users call the parts of the grammar. An empty phrase is for a part not worth naming. */
final class Phrases {
  /**
   * A rule whose instances follow each other in a block.
   *
   * @param home where they stand
   */
  record Listing(String rule, String phrase, String home) {}

  static final Listing DECLARATIONS =
      new Listing("Declaration", "a declaration", "outside all braces");

  static final List<Listing> LISTINGS =
      List.of(
          DECLARATIONS,
          new Listing("StatementNode", "a statement", "in an animation"),
          new Listing("ChainProperty", "a property of the chain", "between the braces of a chain"),
          new Listing(
              "DisplayProperty", "a property of the display", "between the braces of a display"),
          new Listing("FontMember", "a glyph", "in a font"),
          new Listing("TestStep", "a step of the test", "in a test"));

  private static final String VALUE = "a value";
  private static final String DURATION = "a duration";
  private static final String NAME = "a name";

  private static final Map<String, String> RULES =
      Map.ofEntries(
          Map.entry("Expr", VALUE),
          Map.entry("ExprOrList", VALUE),
          Map.entry("Disjunction", VALUE),
          Map.entry("NumberLiteral", "a number"),
          Map.entry("ArrayName", "the name of an array"),
          Map.entry("Conjunction", VALUE),
          Map.entry("Negation", VALUE),
          Map.entry("Sum", VALUE),
          Map.entry("Product", VALUE),
          Map.entry("Signed", VALUE),
          Map.entry("Primary", VALUE),
          Map.entry("RangeType", "a range such as 0 .. 99"),
          Map.entry("ContentList", "something to show"),
          Map.entry("PartGroup", "a part number"),
          Map.entry("PartCode", "a part number"),
          Map.entry("Name", NAME),
          Map.entry("ID", NAME),
          Map.entry("STRING", "a string in double quotes"),
          Map.entry("ROW", "a picture row such as |#.#|"));

  private static final Map<String, String> FEATURES =
      Map.ofEntries(
          Map.entry("duration", DURATION),
          Map.entry("period", DURATION),
          Map.entry("time", DURATION),
          Map.entry("condition", "a condition"),
          Map.entry("register", "a register"),
          Map.entry("effect", "an effect"),
          Map.entry("model", "a kind of module"),
          Map.entry("style", "a kind of wiring"),
          // Any value can go on with these.
          Map.entry("operator", ""),
          Map.entry("unit", ""));

  private Phrases() {}

  static @Nullable String of(AbstractRule rule) {
    for (Listing listing : LISTINGS) {
      if (listing.rule().equals(rule.getName())) {
        return listing.phrase();
      }
    }
    return RULES.get(rule.getName());
  }

  static @Nullable String of(Assignment assignment) {
    return FEATURES.get(assignment.getFeature());
  }

  static String of(CrossReference reference) {
    String type = reference.getType().getClassifier().getName();
    String noun =
        type.replace("Declaration", "")
            .replace("Target", "display or zone")
            .replace("Effects", "list of effects")
            .toLowerCase(Locale.ROOT);
    return "the name of " + ("aeiou".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
  }

  static String of(Keyword keyword) {
    // Most names and values can be followed by these, and few are.
    return Set.of("(", "[", "?").contains(keyword.getValue()) ? "" : quote(keyword.getValue());
  }

  static boolean isListed(AbstractRule rule) {
    return LISTINGS.stream().anyMatch(listing -> listing.rule().equals(rule.getName()));
  }

  static String of(Word word) {
    String text = word.text();
    if (word.isOf(Word.END)) {
      return "the end of the file";
    }
    if (word.isOf("STRING") || word.isOf("ROW")) {
      return word.isOf("ROW") ? "a picture row" : "a string";
    }
    return quote(Ascii.truncate(text, 40, "…"));
  }

  static String quote(String text) {
    return "'" + text + "'";
  }

  /** Such as "a, b or c". */
  static String either(Collection<String> choices) {
    List<String> list = List.copyOf(choices);
    int last = list.size() - 1;
    return last < 1
        ? String.join("", list)
        : String.join(", ", list.subList(0, last)) + " or " + list.get(last);
  }
}
