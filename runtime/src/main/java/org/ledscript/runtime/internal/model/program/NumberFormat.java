package org.ledscript.runtime.internal.model.program;

import java.util.Locale;

/**
 * How a number is written.
 *
 * @param decimals the digits after the point
 * @param width the least number of characters, counting the sign but not the point
 */
public record NumberFormat(Style style, int decimals, int width) {
  /** What fills the width, and in which base. */
  public enum Style {
    /** Spaces on the left. With a width of 0, this is a plain number. */
    PAD,
    /** Zeros after the sign. */
    ZEROS,
    /** Upper-case hexadecimal with zeros, for whole values from 0 up. */
    HEX
  }

  public String format(int value) {
    String sign = value < 0 ? "-" : "";
    String digits =
        Long.toString(Math.abs((long) value), style == Style.HEX ? 16 : 10)
            .toUpperCase(Locale.ROOT);
    int leastDigits = Math.max(decimals + 1, style == Style.PAD ? 0 : width - sign.length());
    digits = "0".repeat(Math.max(0, leastDigits - digits.length())) + digits;
    String spaces = " ".repeat(Math.max(0, width - sign.length() - digits.length()));
    int whole = digits.length() - decimals;
    String fraction = decimals == 0 ? "" : "." + digits.substring(whole);
    return spaces + sign + digits.substring(0, whole) + fraction;
  }
}
