package org.ledscript.dsl.internal.io;

import java.util.Locale;

/** Names characters in messages. */
public final class Characters {
  private Characters() {}

  /** The character in quotes if it can be seen, and its code point and name unless it is plain. */
  public static String describe(int codePoint) {
    if (codePoint == ' ' || codePoint == '\t') {
      return codePoint == ' ' ? "a space" : "a tab";
    }
    String quote = codePoint == '\'' ? "\"" : "'";
    String quoted = quote + Character.toString(codePoint) + quote;
    if (codePoint > ' ' && codePoint <= '~') {
      return quoted;
    }
    String code = String.format(Locale.ROOT, "U+%04X", codePoint);
    String name = Character.getName(codePoint);
    String named = name == null ? code : code + " " + name.toLowerCase(Locale.ROOT);
    return isVisible(codePoint) ? quoted + " (" + named + ")" : named;
  }

  /** As {@link #describe}, and with the code point even if it is plain. */
  public static String describeWithCode(int codePoint) {
    String described = describe(codePoint);
    return described.contains("U+")
        ? described
        : String.format(Locale.ROOT, "%s (U+%04X)", described, codePoint);
  }

  public static boolean isVisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED,
          Character.PRIVATE_USE,
          Character.NON_SPACING_MARK ->
          false;
      default -> !Character.isSpaceChar(codePoint);
    };
  }
}
