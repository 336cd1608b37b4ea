package org.ledscript.runtime.internal.model.program;

/** A value that the firmware supplies. */
public sealed interface Input {
  String name();

  <R> R accept(Visitor<R> visitor);

  /** A method for each kind of input, and no default. */
  interface Visitor<R> {
    R number(Number number);

    R duration(Duration duration);

    R flag(Flag flag);

    R text(Text text);

    R picture(Picture picture);
  }

  /** An input that expressions read as a number. */
  sealed interface Scalar extends Input {
    Range range();

    int initialValue();
  }

  /** A whole or fixed-point number, held as a count of its last decimal place. */
  record Number(String name, Range range, int decimals, int initial) implements Scalar {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.number(this);
    }

    @Override
    public int initialValue() {
      return initial;
    }
  }

  /** A duration in milliseconds. */
  record Duration(String name, Range range, int initial) implements Scalar {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.duration(this);
    }

    @Override
    public int initialValue() {
      return initial;
    }
  }

  /** Read as 0 or 1. */
  record Flag(String name, boolean initial) implements Scalar {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.flag(this);
    }

    @Override
    public Range range() {
      return Range.FLAG;
    }

    @Override
    public int initialValue() {
      return initial ? 1 : 0;
    }
  }

  /**
   * A text of at most {@code maxLength} code points.
   *
   * @param alphabet every code point that it covers, printable ASCII included, in rising order
   */
  record Text(String name, int maxLength, String alphabet, String initial) implements Input {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.text(this);
    }
  }

  /** A picture with the size, in dots, of its initial value. */
  record Picture(String name, Bitmap initial) implements Input {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.picture(this);
    }
  }
}
