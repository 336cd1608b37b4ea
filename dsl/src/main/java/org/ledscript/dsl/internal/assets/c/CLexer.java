package org.ledscript.dsl.internal.assets.c;

import java.util.Set;

/**
 * Splits C source into tokens. It drops comments, and leaves directives to {@link CPreprocessor}.
 */
final class CLexer {
  /** Stands for any string literal. */
  static final String STRING = "\"\"";

  private static final int LONGEST_RAW_DELIMITER = 16;
  private static final Set<String> PAIRS = Set.of("<<", ">>", "<=", ">=", "==", "!=", "&&", "||");

  private final String text;
  private int position;
  private int line = 1;

  CLexer(String text) {
    this.text = text;
  }

  static boolean isName(String token) {
    return !token.isEmpty() && isWordPart(token.charAt(0)) && !Character.isDigit(token.charAt(0));
  }

  int line() {
    return line;
  }

  /** The next token, "\n" at the end of a line, or "" at the end of the text. */
  String next() {
    skipBlanks();
    int start = position;
    if (position == text.length()) {
      return "";
    } else if (text.startsWith("R\"", position) && skipRawString()) {
      return STRING;
    }
    char first = text.charAt(position);
    moveTo(position + 1);
    if (first == '"' || first == '\'') {
      skipQuoted(first);
      return first == '"' ? STRING : text.substring(start, position);
    } else if (isWordPart(first)) {
      while (position < text.length() && isWordPart(text.charAt(position))) {
        position++;
      }
    } else if (position < text.length() && PAIRS.contains(text.substring(start, start + 2))) {
      position++;
    }
    return text.substring(start, position);
  }

  private void skipBlanks() {
    while (position < text.length() && text.charAt(position) != '\n') {
      if (text.startsWith("\\\n", position)) {
        moveTo(position + 2);
      } else if (text.startsWith("/*", position)) {
        skipPast("*/", position + 2);
      } else if (text.startsWith("//", position)) {
        // As in C, a backslash at its end makes a comment go on.
        while (position < text.length()
            && (text.charAt(position) != '\n' || text.charAt(position - 1) == '\\')) {
          moveTo(position + 1);
        }
      } else if (text.charAt(position) <= ' ') {
        position++;
      } else {
        return;
      }
    }
  }

  /** One that is not closed ends with its line. */
  private void skipQuoted(char quote) {
    while (position < text.length() && text.charAt(position) != '\n') {
      char c = text.charAt(position);
      moveTo(Math.min(text.length(), position + (c == '\\' ? 2 : 1)));
      if (c == quote) {
        return;
      }
    }
  }

  /** Sketches for the ESP boards hold whole web pages in these. */
  private boolean skipRawString() {
    int start = position + 2;
    String head = text.substring(start, Math.min(text.length(), start + LONGEST_RAW_DELIMITER + 1));
    int open = head.indexOf('(');
    if (open >= 0) {
      skipPast(")" + head.substring(0, open) + "\"", start + open);
    }
    return open >= 0;
  }

  private void skipPast(String end, int from) {
    int found = text.indexOf(end, from);
    moveTo(found < 0 ? text.length() : found + end.length());
  }

  private void moveTo(int end) {
    for (; position < end; position++) {
      line += text.charAt(position) == '\n' ? 1 : 0;
    }
  }

  private static boolean isWordPart(char c) {
    return c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
  }
}
