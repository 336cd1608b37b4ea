package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.AbstractRenderer;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Piece;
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
    return new Content(content.face(), content.pieces().stream().map(this::resolve).toList());
  }

  Position resolve(Position position) {
    return new Position(
        position.horizontal(), position.vertical(), resolve(position.x()), resolve(position.y()));
  }

  private Piece resolve(Piece piece) {
    if (piece instanceof Piece.Blank blank) {
      return new Piece.Blank(resolve(blank.piece()));
    }
    return piece instanceof Piece.Number number
        ? new Piece.Number(resolve(number.value()), number.format())
        : piece;
  }

  /** A constant if the value is known, else the expression itself. */
  private Expression resolve(Expression expression) {
    Range range = expression.range();
    Integer value = range.min() == range.max() ? Integer.valueOf(range.min()) : value(expression);
    // A value outside the proven range belongs to a state that cannot get here.
    return value == null ? expression : new Expression.Constant(range.clamp(value));
  }

  private @Nullable Integer value(Expression expression) {
    if (expression instanceof Expression.Read read) {
      return pins.get(read.input());
    } else if (expression instanceof Expression.Counter counter) {
      return counters.get(counter.id());
    } else if (expression instanceof Expression.Fits fits) {
      Content content = resolve(fits.content());
      return AbstractRenderer.isKnown(content)
          ? arithmetic.of(new Expression.Fits(fits.target(), content))
          : null;
    }
    return value((Expression.Binary) expression);
  }

  private @Nullable Integer value(Expression.Binary binary) {
    Expression left = resolve(binary.left());
    Expression right = resolve(binary.right());
    Expression.Operator operator = binary.operator();
    if (operator == Expression.Operator.AND && (isZero(left) || isZero(right))) {
      return 0;
    } else if (operator == Expression.Operator.OR
        && !(left.range().contains(0) && right.range().contains(0))) {
      return 1;
    }
    boolean divides =
        operator == Expression.Operator.DIVIDE || operator == Expression.Operator.REMAINDER;
    return left instanceof Expression.Constant
            && right instanceof Expression.Constant
            && !(divides && isZero(right))
        ? arithmetic.of(new Expression.Binary(operator, left, right, binary.range()))
        : null;
  }

  private static boolean isZero(Expression expression) {
    return expression instanceof Expression.Constant constant && constant.value() == 0;
  }
}
