package org.ledscript.dsl.internal.diagnostics.print;

import java.util.Locale;
import java.util.stream.Collectors;

/** Makes users' text safe for a terminal, and says how many cells it fills there. */
public final class Visible {
  private static final String TAB = "    ";

  /** The East Asian wide and fullwidth blocks and the emoji, as first and last code points. */
  private static final int[][] WIDE = {
    {0x1100, 0x115F}, {0x231A, 0x231B}, {0x23E9, 0x23EC}, {0x23F0, 0x23F0}, {0x2614, 0x2615},
    {0x26A1, 0x26A1}, {0x26C4, 0x26C5}, {0x2705, 0x2705}, {0x2728, 0x2728}, {0x274C, 0x274C},
    {0x2B50, 0x2B50}, {0x2E80, 0x303E}, {0x3041, 0xA4CF}, {0xAC00, 0xD7A3}, {0xF900, 0xFAFF},
    {0xFE30, 0xFE6F}, {0xFF01, 0xFF60}, {0xFFE0, 0xFFE6}, {0x1F300, 0x1F64F}, {0x1F680, 0x1F6FF},
    {0x1F7E0, 0x1F7EB}, {0x1F900, 0x1FAFF}, {0x20000, 0x3FFFD}
  };

  private Visible() {}

  /** The text with tabs as spaces, and control and format characters spelt out. */
  public static String text(String text) {
    return text.codePoints().mapToObj(Visible::character).collect(Collectors.joining());
  }

  static String character(int codePoint) {
    if (codePoint == '\t') {
      return TAB;
    }
    // XML has no way to write these two.
    boolean noCharacter = codePoint == 0xFFFE || codePoint == 0xFFFF;
    return switch (noCharacter ? Character.CONTROL : Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          String.format(Locale.ROOT, "<U+%04X>", codePoint);
      default -> Character.toString(codePoint);
    };
  }

  /** The cells that a result of {@link #text} fills. */
  public static int width(String visible) {
    return visible.codePoints().map(Visible::cells).sum();
  }

  private static int cells(int codePoint) {
    int type = Character.getType(codePoint);
    boolean joinsHangul = codePoint >= 0x1160 && codePoint <= 0x11FF;
    if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || joinsHangul) {
      return 0;
    }
    for (int[] block : WIDE) {
      if (codePoint >= block[0] && codePoint <= block[1]) {
        return 2;
      }
    }
    return 1;
  }
}
