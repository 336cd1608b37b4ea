package org.ledscript.runtime.internal.model.program;

import java.util.List;
import java.util.Map;

/** A value that the firmware supplies. A variable is declared in the same terms. */
public sealed interface Input {
  String name();

  /** The items of a list; of any other, itself. */
  default List<Input> items() {
    return List.of(this);
  }

  /** The first item, which tells what all are like. */
  default Input element() {
    return items().get(0);
  }

  <R> R accept(Visitor<R> visitor);

  /** A method for each kind of input, and no default. */
  interface Visitor<R> {
    R number(Number number);

    R duration(Duration duration);

    R flag(Flag flag);

    R text(Text text);

    R picture(Picture picture);

    R list(ListOf list);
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
   * @param lookAlikes for code points that it does not cover, the ASCII that the setter stores
   * @param unbuffered whether a scroll, feed or pan shows it with no copy. One whose content names
   *     it then ends, when its next step is due, if the setter has changed it
   */
  record Text(
      String name,
      int maxLength,
      String alphabet,
      String initial,
      Map<Integer, Integer> lookAlikes,
      boolean unbuffered)
      implements Input {
    public Text(String name, int maxLength, String alphabet, String initial) {
      this(name, maxLength, alphabet, initial, Map.of(), false);
    }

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

  /** At least one item. They are no lists, have its name, and differ only in how they start. */
  record ListOf(String name, List<Input> items) implements Input {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.list(this);
    }
  }
}
