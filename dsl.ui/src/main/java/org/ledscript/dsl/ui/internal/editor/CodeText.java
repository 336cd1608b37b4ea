package org.ledscript.dsl.ui.internal.editor;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A script with the inside of its strings, picture rows and comments told from its code. Typing
 * cannot wait for the server's tokens, which are some keys behind.
 */
final class CodeText {
  static final String OPENERS = "{[(";
  static final String CLOSERS = "}])";
  static final String QUOTES = "\"|";

  private static final Pattern NOT_CODE =
      Pattern.compile(
          "\"(?:[^\"\\\\\\r\\n]++|\\\\.?)*+(?<string>\")?|\\|[^|\\r\\n]*+(?<row>\\|)?"
              + "|//.*|(?s:/\\*.*?(?:(?<comment>\\*/)|\\z))");

  private final StringBuilder code;
  private final int caret;
  private boolean caretInCode = true;
  private boolean caretAtClosingQuote;

  CodeText(String text, int caret) {
    this.code = new StringBuilder(text);
    this.caret = caret;
    for (Matcher found = NOT_CODE.matcher(text); found.find(); ) {
      boolean quoted = found.start("string") >= 0 || found.start("row") >= 0;
      boolean closed = quoted || found.start("comment") >= 0;
      if (found.start() < caret && caret < found.end() + (closed ? 0 : 1)) {
        caretInCode = false;
        caretAtClosingQuote = quoted && caret == found.end() - 1;
      }
      char filler = text.charAt(found.start()) == '/' ? ' ' : '_';
      for (int i = found.start(); i < found.end(); i++) {
        code.setCharAt(i, filler);
      }
    }
  }

  boolean caretInCode() {
    return caretInCode;
  }

  boolean caretAtClosingQuote() {
    return caretAtClosingQuote;
  }

  /** The last character of code between an offset and the caret, or else a space. */
  char lastSince(int offset) {
    String before = code.substring(offset, caret).stripTrailing();
    return before.isEmpty() ? ' ' : before.charAt(before.length() - 1);
  }

  /** How many more opening than closing brackets of a kind the whole script has. */
  int unclosed(int kind) {
    return code.chars().map(c -> depthChange(c, kind)).sum();
  }

  /** The offset of the innermost bracket of a kind that is open at the caret, or else -1. */
  int opener(int kind) {
    int depth = 0;
    int offset = caret;
    while (depth <= 0 && --offset >= 0) {
      depth += depthChange(code.charAt(offset), kind);
    }
    return offset;
  }

  private static int depthChange(int character, int kind) {
    if (character == OPENERS.charAt(kind)) {
      return 1;
    }
    return character == CLOSERS.charAt(kind) ? -1 : 0;
  }
}
