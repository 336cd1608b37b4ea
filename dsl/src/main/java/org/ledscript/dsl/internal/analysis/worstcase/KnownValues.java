package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.AbstractRenderer;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.InputRead;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;

/**
 * The inputs and loop counters whose values are known. Any other has the range that the compiler
 * proved.
 *
 * @param arithmetic works out expressions that have become constant
 */
record KnownValues(
    Map<Integer, Integer> pins, Map<Integer, Integer> counters, ExpressionEvaluator arithmetic) {
  Range range(Expression expression) {
    return resolve(expression).range();
  }

  Content resolve(Content content) {
    return content.map(this::resolve);
  }

  Position resolve(Position position) {
    return new Position(
        position.horizontal(), position.vertical(), resolve(position.x()), resolve(position.y()));
  }

  /** A constant if the value is known, else the expression with what is known put in. */
  private Expression resolve(Expression expression) {
    Range range = expression.range();
    if (range.min() == range.max()) {
      return new Expression.Constant(range.min());
    }
    Expression rest = expression.rebuilt(range, this::resolve);
    Integer value = value(rest);
    // A value outside the proven range belongs to a state that cannot get here.
    return value == null ? rest : new Expression.Constant(range.clamp(value));
  }

  /** Its operands are resolved. */
  private @Nullable Integer value(Expression expression) {
    if (expression instanceof Expression.Read read) {
      return pins.get(read.input());
    } else if (expression instanceof Expression.Counter counter) {
      return counters.get(counter.id());
    } else if (expression instanceof Expression.Binary binary) {
      Range left = binary.left().range();
      Range right = binary.right().range();
      Expression.Operator operator = binary.operator();
      if (operator == Expression.Operator.AND && (isZero(left) || isZero(right))) {
        return 0;
      } else if (operator == Expression.Operator.OR && !(left.contains(0) && right.contains(0))) {
        return 1;
      } else if (isZero(right)
          && (operator == Expression.Operator.DIVIDE
              || operator == Expression.Operator.REMAINDER)) {
        return null;
      }
    }
    return expression.operands().stream().allMatch(AbstractRenderer::isKnown)
            && !(expression instanceof InputRead)
        ? arithmetic.of(expression)
        : null;
  }

  private static boolean isZero(Range range) {
    return range.min() == 0 && range.max() == 0;
  }
}
