package org.ledscript.dsl.internal.lower.ranges;

import java.util.HashMap;
import java.util.Map;
import org.ledscript.dsl.internal.lower.expr.Interval;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Binary;
import org.ledscript.runtime.internal.model.program.Expression.Constant;
import org.ledscript.runtime.internal.model.program.Expression.Operator;

/** A sum of multiples of terms, in which equal terms cancel: {@code (n + 3) - n} is 3. */
public final class LinearForm {
  private static final int LARGEST_FACTOR = 1 << 16;

  private record Summand(long factor, Interval values) {}

  private final Map<Expression, Summand> summands = new HashMap<>();

  private LinearForm() {}

  /** Holds every value of {@code a - b}, both read at one instant. */
  public static Interval difference(Expression a, Expression b) {
    Interval plain = Interval.of(Operator.SUBTRACT, a.range(), b.range());
    if (Terms.of(a).isEmpty() || Terms.of(b).isEmpty()) {
      return plain;
    }
    LinearForm form = new LinearForm();
    form.add(a, 1);
    form.add(b, -1);
    long min = 0;
    long max = 0;
    for (Summand summand : form.summands.values()) {
      long low = summand.factor * summand.values.min();
      long high = summand.factor * summand.values.max();
      min += Math.min(low, high);
      max += Math.max(low, high);
    }
    return plain.intersect(new Interval(min, max));
  }

  private void add(Expression expression, long factor) {
    if (expression instanceof Binary binary) {
      Operator operator = binary.operator();
      if (operator == Operator.ADD || operator == Operator.SUBTRACT) {
        add(binary.left(), factor);
        add(binary.right(), operator == Operator.ADD ? factor : -factor);
        return;
      } else if (operator == Operator.MULTIPLY
          && (addMultiple(binary.left(), binary.right(), factor)
              || addMultiple(binary.right(), binary.left(), factor))) {
        return;
      }
    }
    summands.merge(
        Terms.of(expression).orElseThrow(),
        new Summand(factor, Interval.of(expression.range())),
        (a, b) -> new Summand(a.factor + b.factor, a.values.hull(b.values)));
  }

  private boolean addMultiple(Expression expression, Expression by, long factor) {
    if (by instanceof Constant constant && Math.abs(factor * constant.value()) <= LARGEST_FACTOR) {
      add(expression, factor * constant.value());
      return true;
    }
    return false;
  }
}
