package org.ledscript.dsl.internal.parse.errors;

import org.jspecify.annotations.Nullable;

/**
 * A syntax error between two offsets of a text.
 *
 * @param replacement for that range, if one is known to mend it
 * @param habit what the mistake has in common with its repetitions, which are not reported
 */
record SyntaxMistake(
    int start,
    int end,
    String message,
    String remedy,
    @Nullable String replacement,
    @Nullable String habit) {
  static SyntaxMistake between(int start, int end, String message, String remedy) {
    return new SyntaxMistake(start, end, message, remedy, null, null);
  }

  static SyntaxMistake at(Word word, String message, String remedy) {
    return between(word.start(), word.end(), message, remedy);
  }

  SyntaxMistake mendedBy(String text) {
    return new SyntaxMistake(start, end, message, remedy, text, habit);
  }

  SyntaxMistake asHabit(String key) {
    return new SyntaxMistake(start, end, message, remedy, replacement, key);
  }
}
