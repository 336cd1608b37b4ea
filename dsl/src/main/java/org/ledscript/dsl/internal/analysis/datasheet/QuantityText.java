package org.ledscript.dsl.internal.analysis.datasheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Quantities as a script writes them. */
public final class QuantityText {
  private static final int USUAL_DIGITS = 3;
  private static final int STATED_DIGITS = 9;

  private QuantityText() {}

  /** A value from a script or a data sheet, in full. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(STATED_DIGITS))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** To three significant digits, and at least to a whole number. */
  public static double rounded(double value) {
    return rounded(value, USUAL_DIGITS, RoundingMode.HALF_UP);
  }

  /** Rounded no further than tells it from the limit. */
  static double beside(double value, double limit) {
    int digits = USUAL_DIGITS;
    while (digits < STATED_DIGITS
        && rounded(value, digits, RoundingMode.HALF_UP)
            == rounded(limit, digits, RoundingMode.HALF_UP)) {
      digits++;
    }
    return rounded(value, digits, RoundingMode.HALF_UP);
  }

  /** To three significant digits, never less than the value. */
  static double up(double value) {
    return tidy(value).round(new MathContext(USUAL_DIGITS, RoundingMode.CEILING)).doubleValue();
  }

  static double down(double value) {
    return -up(-value);
  }

  public static String volts(double value) {
    return plain(value) + " V";
  }

  public static String milliamps(double value) {
    return plain(value) + " mA";
  }

  public static String celsius(double value) {
    return plain(value) + " °C";
  }

  public static String ohms(double value) {
    return value < 1e3 ? plain(value) + " Ohm" : plain(value / 1e3) + " kOhm";
  }

  public static String hertz(double value) {
    if (value >= 1e6) {
      return plain(value / 1e6) + " MHz";
    }
    return value < 1e3 ? plain(value) + " Hz" : plain(value / 1e3) + " kHz";
  }

  private static double rounded(double value, int digits, RoundingMode mode) {
    BigDecimal exact = tidy(value);
    return exact
        .round(new MathContext(Math.max(digits, exact.precision() - exact.scale()), mode))
        .doubleValue();
  }

  /** Drops the noise of binary arithmetic. */
  private static BigDecimal tidy(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(12));
  }
}
