package org.ledscript.runtime.internal.model.program;

import java.util.List;

/** How long a leaf statement takes: the sum of its phases, as far as its operands decide it. */
public record Duration(List<Phase> phases, Bound bound) {
  public static final Duration NONE = new Duration(List.of(), Bound.EXACT);

  /** A number of steps, each of which is held for the same time. */
  public record Phase(Expression steps, Expression holdMs) {}

  /** How the true time compares with the sum of the phases. */
  public enum Bound {
    EXACT,
    /** The state of the display decides, and it may be no time at all. */
    AT_MOST,
    /** It then waits for something, perhaps for ever. */
    AT_LEAST,
    /** The phases repeat without end. */
    ENDLESS
  }

  static Duration steps(int count, Expression holdMs) {
    return steps(new Expression.Constant(count), holdMs);
  }

  static Duration steps(Expression count, Expression holdMs) {
    return new Duration(List.of(new Phase(count, holdMs)), Bound.EXACT);
  }

  /** One step for each of these times. */
  static Duration holds(List<Expression> holdsMs) {
    return new Duration(
        holdsMs.stream().map(ms -> new Phase(new Expression.Constant(1), ms)).toList(),
        Bound.EXACT);
  }

  /** The content's size along a direction, and some more. Only measuring gives a closer range. */
  static Expression lengthPlus(
      Target target, Content content, Direction direction, Expression more) {
    int most = 1 << 30;
    return new Expression.Binary(
        Expression.Operator.ADD,
        new Expression.Measure(target, content, direction.dx() == 0, new Range(0, most)),
        more,
        new Range(more.range().min(), most + more.range().max()));
  }

  static Expression atLeast(int least, Expression value) {
    return new Expression.Call(
        Expression.Function.MAX,
        List.of(new Expression.Constant(least), value),
        new Range(Math.max(least, value.range().min()), value.range().max()));
  }

  Duration as(Bound other) {
    return new Duration(phases, other);
  }
}
