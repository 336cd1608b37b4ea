package org.ledscript.dsl.internal.lower.expr;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Operator;

/** Arithmetic on electrical constants, such as {@code 4 * 120 mA}. */
final class Quantities {
  private static final MathContext PRECISION = MathContext.DECIMAL64;

  private Quantities() {}

  /** Empty if the operator makes no sense for these two. */
  static Optional<Value> apply(Operator operator, Value left, Value right) {
    if (!(left instanceof Value.Quantity a)) {
      return operator == Operator.MULTIPLY ? apply(operator, right, left) : Optional.empty();
    }
    BigDecimal amount = null;
    if (right instanceof Value.Quantity b && a.dimension() == b.dimension()) {
      if (operator == Operator.ADD || operator == Operator.SUBTRACT) {
        amount =
            a.amount().add(operator == Operator.ADD ? b.amount() : b.amount().negate(), PRECISION);
      }
    } else if (right instanceof Value.Number b
        && b.expression() instanceof Expression.Constant count) {
      BigDecimal factor = BigDecimal.valueOf(count.value(), b.decimals());
      if (operator == Operator.MULTIPLY) {
        amount = a.amount().multiply(factor, PRECISION);
      } else if (operator == Operator.DIVIDE && count.value() != 0) {
        amount = a.amount().divide(factor, PRECISION);
      }
    }
    return Optional.ofNullable(amount).map(result -> new Value.Quantity(result, a.dimension()));
  }
}
