package org.ledscript.runtime.internal.chips;

/** What a data sheet allows for a quantity, both ends included. */
public record AllowedRange(double min, double max) {
  /** Forgives the rounding of a value that was worked out to lie exactly on an end. */
  public boolean contains(double value) {
    double slack = 1e-9 * Math.abs(value);
    return value >= min - slack && value <= max + slack;
  }
}
