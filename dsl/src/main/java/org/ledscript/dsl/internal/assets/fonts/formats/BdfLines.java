package org.ledscript.dsl.internal.assets.fonts.formats;

import java.util.Iterator;
import java.util.StringTokenizer;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.io.BadFileException;

/** A cursor over the lines of a BDF file that are neither empty nor comments. */
final class BdfLines {
  private static final int LONGEST_QUOTE = 40;

  private final Iterator<String> lines;
  private int number;
  private String keyword = "";
  private String rest = "";

  BdfLines(String text) {
    lines = text.lines().iterator();
  }

  /** Moves on and returns the next line's first word, or "" at the end of the file. */
  String next() {
    while (lines.hasNext()) {
      String line = lines.next().strip();
      number++;
      int end = 0;
      while (end < line.length() && line.charAt(end) > ' ') {
        end++;
      }
      keyword = line.substring(0, end);
      rest = line.substring(end).strip();
      if (!keyword.isEmpty() && !keyword.equals("COMMENT")) {
        return keyword;
      }
    }
    return "";
  }

  /** What follows the keyword, without quotes. */
  String text() {
    return rest.replace("\"", "").strip();
  }

  int valueCount() {
    return new StringTokenizer(text()).countTokens();
  }

  /** The first {@code count} whole numbers after the keyword. */
  int[] numbers(int count) throws BadFileException {
    StringTokenizer words = new StringTokenizer(text());
    int[] values = new int[count];
    try {
      for (int i = 0; i < count; i++) {
        values[i] = Integer.parseInt(words.hasMoreTokens() ? words.nextToken() : "");
      }
    } catch (NumberFormatException e) {
      String needed = count == 1 ? "a whole number" : count + " whole numbers";
      throw damaged(keyword + " needs " + needed + ", but has " + quote(rest));
    }
    return values;
  }

  /** As {@link #numbers}, for values that are measured in dots. */
  int[] sizes(int count) throws BadFileException {
    int[] values = numbers(count);
    for (int value : values) {
      if (value > Typeface.SIZE_LIMIT || value < -Typeface.SIZE_LIMIT) {
        throw tooLarge(
            keyword + " has " + value + " dots, and the limit is " + Typeface.SIZE_LIMIT);
      }
    }
    return values;
  }

  BadFileException damaged(String cause) {
    return BadFileException.unreadable(cause, "repair the font, or export it as BDF again")
        .at(number, 1);
  }

  BadFileException tooLarge(String cause) {
    return BadFileException.tooLarge(cause, "use a smaller font").at(number, 1);
  }

  static String quote(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + start.replaceAll("[^ -~]", "?") + '"';
  }
}
