package org.ledscript.runtime.internal.model.program;

/** A value that the firmware supplies. */
public sealed interface Input {
  String name();

  /** A whole or fixed-point number, held as a count of its last decimal place. */
  record Number(String name, Range range, int decimals, int initial) implements Input {}

  /** A duration in milliseconds. */
  record Duration(String name, Range range, int initial) implements Input {}

  /** Read as 0 or 1. */
  record Flag(String name, boolean initial) implements Input {}

  /**
   * A text of at most {@code maxLength} code points.
   *
   * @param alphabet every code point that it covers, printable ASCII included, in rising order
   */
  record Text(String name, int maxLength, String alphabet, String initial) implements Input {}

  /** A picture with the size, in dots, of its initial value. */
  record Picture(String name, Bitmap initial) implements Input {}
}
