package org.ledscript.dsl.internal.lower.animation;

import java.util.List;
import java.util.Optional;
import org.ledscript.dsl.internal.ast.BarStatement;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.expr.Evaluator;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Operator;
import org.ledscript.runtime.internal.model.program.Statement;

/** Lowers {@code bar}. */
final class Bars {
  private Bars() {}

  static Optional<Statement> lower(BarStatement bar, AnimationScope scope) {
    Optional<Direction> direction = Optional.of(Direction.RIGHT);
    if (bar.getDirection() != null) {
      direction =
          Directions.on(
              scope,
              Directions.of(bar.getDirection()),
              bar,
              "a bar that grows " + bar.getDirection());
    }
    List<Value.Scalar> values =
        scope
            .evaluator()
            .onOneScale(
                List.of(bar.getValue(), bar.getLow(), bar.getHigh()),
                scope,
                "a bar's value or bound")
            .orElse(null);
    if (values == null || direction.isEmpty()) {
      return Optional.empty();
    }
    Expression low = values.get(1).expression();
    Expression high = values.get(2).expression();
    if (scope.facts().assuming(high, Operator.LESS_OR_EQUAL, low).possible()) {
      boolean constant = low instanceof Expression.Constant && high instanceof Expression.Constant;
      return scope.refuse(
          scope.facts().assuming(high, Operator.EQUAL, low).possible()
              ? DiagnosticId.DIVISION_BY_ZERO
              : DiagnosticId.OUT_OF_RANGE,
          bar.getHigh(),
          "a bar's upper bound must be above its lower bound, but "
              + (constant ? "they are " : "they can be ")
              + values.get(2).format(high.range().min())
              + " and "
              + values.get(1).format(low.range().max()),
          constant
              ? "put the lower bound first; a direction such as 'left' reverses the bar"
              : Evaluator.NARROW_IT);
    }
    long product =
        ((long) high.range().max() - low.range().min()) * direction.get().span(scope.target());
    if (scope.reachable() && product > Integer.MAX_VALUE) {
      return scope.refuse(
          DiagnosticId.OVERFLOW,
          bar,
          "the bar's range times its length can come to "
              + product
              + ", and 32 bits hold at most "
              + Integer.MAX_VALUE,
          "divide the value and both bounds by the same number");
    }
    return Optional.of(
        new Drawing.Bar(
            scope.newId(), scope.target(), values.get(0).expression(), low, high, direction.get()));
  }
}
