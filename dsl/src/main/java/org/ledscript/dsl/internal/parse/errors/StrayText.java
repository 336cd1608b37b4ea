package org.ledscript.dsl.internal.parse.errors;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.Map;
import org.ledscript.dsl.internal.io.Characters;

/** Explains characters that have no place in a script, which word processors and habit bring in. */
final class StrayText {
  private static final CharMatcher QUOTES = CharMatcher.anyOf("'`´‘’‚‛“”„‟«»‹›″＂");
  private static final CharMatcher LINE_END = CharMatcher.anyOf("\n\r");

  private static final Map<String, String> LOOKALIKES =
      Map.of(
          "‐‑‒–—−", "-", "×·∗", "*", "÷", "/", "…", "..", "≤", "<=", "≥", ">=", "≠", "!=", "℃",
          "°C", "˚", "°");

  private static final Map<String, String> FROM_OTHER_LANGUAGES =
      Map.of("&&", "and", "||", "or", "!", "not");

  private final String text;
  private final int start;
  private final int character;

  /** Takes the offset of the first character that no rule takes. */
  StrayText(String text, int start) {
    this.text = text;
    this.start = start;
    this.character = text.codePointAt(start);
  }

  SyntaxMistake explain() {
    if (text.startsWith("/*", start)) {
      return SyntaxMistake.between(start, start + 2, "this comment never ends", "close it with */");
    }
    for (Map.Entry<String, String> operator : FROM_OTHER_LANGUAGES.entrySet()) {
      String theirs = operator.getKey();
      if (text.startsWith(theirs, start)) {
        return SyntaxMistake.between(
                start,
                start + theirs.length(),
                "'" + theirs + "' is not an operator",
                "write '" + operator.getValue() + "'")
            .mendedBy(" " + operator.getValue() + " ");
      }
    }
    return switch (character) {
      case '"' -> openString();
      case '|' ->
          SyntaxMistake.between(
              start, lineEnd(), "this picture row does not end on its line", "close it with '|'");
      case ';' ->
          alone("a script has no ';'", "remove it; nothing is needed between statements")
              .mendedBy("")
              .asHabit(";");
      case '&', '^', '~' ->
          alone(
              "there is no '" + text.charAt(start) + "'",
              "bit(x, 3) tests one bit, and 'and' joins conditions");
      case '#' ->
          alone(
                  "'#' is allowed only in a picture row, between two '|'",
                  text.startsWith("#define", start)
                      ? "write const N = 8"
                      : "a comment starts with '//'")
              .asHabit("#");
      default -> QUOTES.matches(text.charAt(start)) ? wrongQuotes() : other();
    };
  }

  private SyntaxMistake openString() {
    int quote = QUOTES.lastIndexIn(text.substring(start, lineEnd()));
    if (quote > 0 && text.charAt(start + quote) > '~') {
      return SyntaxMistake.between(
              start + quote,
              start + quote + 1,
              "a string cannot end with the curly quote " + text.charAt(start + quote),
              "write a straight double quote, \"")
          .mendedBy("\"");
    }
    return SyntaxMistake.between(
        start,
        lineEnd(),
        "this string does not end on its line",
        "close it with \", and write a quote inside it as \\\"");
  }

  private SyntaxMistake wrongQuotes() {
    boolean curly = character > '~';
    String message =
        "a string cannot start with the "
            + (curly ? "curly" : "single")
            + " quote "
            + text.charAt(start);
    String remedy =
        "write straight double quotes, as in \"Hi\""
            + (curly ? ", and turn off smart quotes in your editor" : "");
    int close = QUOTES.or(CharMatcher.is('"')).indexIn(text.substring(0, lineEnd()), start + 1);
    return close < 0
        ? alone(message, remedy)
        : SyntaxMistake.between(start, close + 1, message, remedy)
            .mendedBy('"' + text.substring(start + 1, close) + '"');
  }

  private SyntaxMistake other() {
    String name = Characters.describe(character);
    int type = Character.getType(character);
    if (Character.isLetter(character) || type == Character.NON_SPACING_MARK) {
      return foreignName();
    }
    if (!Characters.isVisible(character)) {
      boolean space = Character.isSpaceChar(character) || Character.isWhitespace(character);
      long count = text.codePoints().filter(c -> c == character).count();
      return alone(
              "there is "
                  + (space ? "a special space" : "an invisible character")
                  + " here: "
                  + name,
              (space ? "replace it with an ordinary space" : "remove it")
                  + (count > 1 ? "; the file has " + count + " of them" : ""))
          .mendedBy(space ? " " : "")
          .asHabit(name);
    }
    String message = name + " is allowed only in a string or a comment";
    String plain = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKC);
    String meant =
        LOOKALIKES.entrySet().stream()
            .filter(entry -> entry.getKey().indexOf(character) >= 0)
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(character > '~' && plain.matches("[(),:={}]") ? plain : null);
    return meant == null
        ? alone(message, "remove it")
        : alone(message, "write '" + meant + "'").mendedBy(meant);
  }

  /** Takes in the whole name, so that an accent is reported alike whether or not it is composed. */
  private SyntaxMistake foreignName() {
    CharMatcher inName =
        CharMatcher.forPredicate(
            c ->
                Character.isLetterOrDigit(c)
                    || c == '_'
                    || Character.isSurrogate(c)
                    || Character.getType(c) == Character.NON_SPACING_MARK);
    int from = inName.negate().lastIndexIn(text.substring(0, start)) + 1;
    int to = inName.negate().indexIn(text + " ", start);
    String name = Normalizer.normalize(text.substring(from, to), Normalizer.Form.NFC);
    int culprit = name.codePoints().filter(c -> c > '~').findFirst().orElse(character);
    return SyntaxMistake.between(
            from,
            to,
            "a name cannot hold " + Characters.describe(culprit),
            "use a to z, digits and '_'; text to show goes in double quotes")
        .asHabit(name);
  }

  private SyntaxMistake alone(String message, String remedy) {
    return SyntaxMistake.between(start, start + Character.charCount(character), message, remedy);
  }

  private int lineEnd() {
    int end = LINE_END.indexIn(text, start);
    return end < 0 ? text.length() : end;
  }
}
