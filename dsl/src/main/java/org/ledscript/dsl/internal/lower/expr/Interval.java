package org.ledscript.dsl.internal.lower.expr;

import java.util.List;
import java.util.stream.LongStream;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Operator;
import org.ledscript.runtime.internal.model.program.Range;

/** The values that a computation can have, before they are known to fit in 32 bits. */
public record Interval(long min, long max) {
  private static final Interval TRUE = new Interval(1, 1);
  private static final Interval FALSE = new Interval(0, 0);
  private static final Interval EITHER = new Interval(0, 1);

  public static Interval of(Range range) {
    return new Interval(range.min(), range.max());
  }

  /** Holds every result of the operator. A divisor of 0 is left out. */
  public static Interval of(Operator operator, Range a, Range b) {
    long a0 = a.min();
    long a1 = a.max();
    long b0 = b.min();
    long b1 = b.max();
    return switch (operator) {
      case ADD -> new Interval(a0 + b0, a1 + b1);
      case SUBTRACT -> new Interval(a0 - b1, a1 - b0);
      case MULTIPLY -> around(LongStream.of(a0 * b0, a0 * b1, a1 * b0, a1 * b1));
      case DIVIDE ->
          around(
              LongStream.of(b0, b1, -1, 1)
                  .filter(divisor -> divisor != 0 && b.contains(divisor))
                  .flatMap(divisor -> LongStream.of(a0 / divisor, a1 / divisor)));
      case REMAINDER -> remainder(a0, a1, b0, b1);
      case LESS -> truth(a1 < b0, a0 >= b1);
      case LESS_OR_EQUAL -> truth(a1 <= b0, a0 > b1);
      case GREATER -> truth(a0 > b1, a1 <= b0);
      case GREATER_OR_EQUAL -> truth(a0 >= b1, a1 < b0);
      case EQUAL -> truth(a0 == b1 && a1 == b0, a1 < b0 || a0 > b1);
      case NOT_EQUAL -> truth(a1 < b0 || a0 > b1, a0 == b1 && a1 == b0);
      case AND -> truth(a0 == 1 && b0 == 1, a1 == 0 || b1 == 0);
      case OR -> truth(a0 == 1 || b0 == 1, a1 == 0 && b1 == 0);
    };
  }

  /** Holds every result of the function. */
  public static Interval of(Expression.Function function, List<Range> arguments) {
    Range a = arguments.get(0);
    Range b = arguments.get(arguments.size() - 1);
    Interval ends =
        around(LongStream.of(function.apply(a.min(), b.min()), function.apply(a.max(), b.max())));
    return switch (function) {
      // These rise with their arguments; the divisor is a constant.
      case MIN, MAX, ROUNDED_QUOTIENT -> ends;
      case ABS -> a.contains(0) ? ends.hull(FALSE) : ends;
      case BIT -> b.min() == b.max() && a.min() >> b.min() == a.max() >> b.min() ? ends : EITHER;
    };
  }

  /** The items that an index can pick; at least one. */
  public static <T> List<T> slice(List<T> items, Range index) {
    Range all = new Range(0, items.size() - 1);
    return items.subList(all.clamp(index.min()), all.clamp(index.max()) + 1);
  }

  public boolean isEmpty() {
    return min > max;
  }

  public boolean fitsInt() {
    return min >= Integer.MIN_VALUE && max <= Integer.MAX_VALUE;
  }

  public Interval intersect(Interval other) {
    return new Interval(Math.max(min, other.min), Math.min(max, other.max));
  }

  /** The smallest interval that holds both. */
  public Interval hull(Interval other) {
    return new Interval(Math.min(min, other.min), Math.max(max, other.max));
  }

  /** Cut down to 32 bits. */
  public Range range() {
    Range all = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE);
    return new Range(all.clamp(min), all.clamp(max));
  }

  private static Interval remainder(long a0, long a1, long b0, long b1) {
    long largest = Math.max(Math.abs(b0), Math.abs(b1));
    if (largest == 0) {
      return FALSE;
    }
    if (b0 == b1 && a0 / b0 == a1 / b0) {
      return new Interval(a0 % b0, a1 % b0);
    }
    return new Interval(
        Math.max(Math.min(a0, 0), 1 - largest), Math.min(Math.max(a1, 0), largest - 1));
  }

  private static Interval truth(boolean always, boolean never) {
    return always ? TRUE : never ? FALSE : EITHER;
  }

  private static Interval around(LongStream values) {
    return values
        .mapToObj(value -> new Interval(value, value))
        .reduce(Interval::hull)
        .orElse(FALSE);
  }
}
