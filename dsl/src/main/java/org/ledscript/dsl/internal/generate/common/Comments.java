package org.ledscript.dsl.internal.generate.common;

import java.util.Locale;

/** Makes users' text harmless in a comment. */
public final class Comments {
  private static final int LONGEST = 200;

  private Comments() {}

  /** A whole C comment on one line. */
  public static String inC(String text) {
    return "/* " + defused(text, true) + " */";
  }

  /** Text for a Java comment. It is ASCII, since javac may assume any encoding. */
  public static String inJava(String text) {
    // javac reads \ u as an escape even in a comment.
    return defused(text, false).replace("\\u", "\\ u");
  }

  /** A whole comment of Python or YAML, on one line. */
  public static String inPython(String text) {
    // On a first line, Python takes "coding=" to name the file's encoding.
    return "# " + defused(text, false).replaceAll("coding(?=[:=])", "coding ");
  }

  private static String defused(String text, boolean keepsLetters) {
    StringBuilder safe = new StringBuilder();
    for (int c : text.strip().replaceAll("\\s*\\R\\s*", " ").codePoints().toArray()) {
      if (safe.length() >= LONGEST) {
        return safe + "...";
      }
      char last = safe.isEmpty() ? ' ' : safe.charAt(safe.length() - 1);
      // These pairs open or end a comment, or begin a trigraph.
      if (last == '*' && c == '/' || last == '/' && c == '*' || last == '?' && c == '?') {
        safe.append(' ');
      }
      if (c >= ' ' && c <= '~' || keepsLetters && isPlainlyVisible(c)) {
        safe.appendCodePoint(c);
      } else {
        safe.append(String.format(Locale.ROOT, "[U+%04X]", c));
      }
    }
    return safe.toString();
  }

  private static boolean isPlainlyVisible(int c) {
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || type == Character.OTHER_SYMBOL
        || type == Character.MATH_SYMBOL
        || type == Character.CURRENCY_SYMBOL
        || type == Character.OTHER_PUNCTUATION;
  }
}
