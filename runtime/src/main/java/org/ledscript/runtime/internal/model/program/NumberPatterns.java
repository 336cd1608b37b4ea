package org.ledscript.runtime.internal.model.program;

import java.util.ArrayList;
import java.util.List;

/** The texts of a range of numbers, without listing them all. */
public final class NumberPatterns {
  private static final String DIGITS = "0123456789ABCDEF";

  private NumberPatterns() {}

  /**
   * Patterns that between them spell exactly the numbers of the range. A pattern gives, for each
   * place, the characters that can stand there: 0 to 25 is [0-9], 1[0-9] and 2[0-5].
   */
  public static List<List<String>> of(Range range, NumberFormat format) {
    List<List<String>> patterns = new ArrayList<>();
    blocks(Math.max(0, range.min()), range.max(), 1, format, patterns);
    blocks(Math.max(1, -(long) range.max()), -(long) range.min(), -1, format, patterns);
    return patterns;
  }

  private static void blocks(
      long first, long last, int sign, NumberFormat format, List<List<String>> into) {
    int base = format.style() == NumberFormat.Style.HEX ? 16 : 10;
    for (long from = first; from <= last; ) {
      long size = 1;
      while (from > 0 && from % (size * base) == 0 && from + size * base - 1 <= last) {
        size *= base;
      }
      long next = from + size * Math.min((last - from + 1) / size, base - from / size % base);
      into.add(
          places(format.format((int) (sign * from)), format.format((int) (sign * (next - 1)))));
      from = next;
    }
  }

  private static List<String> places(String low, String high) {
    List<String> places = new ArrayList<>();
    for (int i = 0; i < low.length(); i++) {
      char first = low.charAt(i);
      char last = high.charAt(i);
      places.add(
          first == last
              ? String.valueOf(first)
              : DIGITS.substring(DIGITS.indexOf(first), DIGITS.indexOf(last) + 1));
    }
    return places;
  }
}
