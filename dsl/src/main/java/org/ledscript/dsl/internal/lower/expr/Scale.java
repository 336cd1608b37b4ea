package org.ledscript.dsl.internal.lower.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.parse.Dimension;

/** Brings values that belong together, such as the bounds of a range, to one scale. */
final class Scale {
  private Scale() {}

  /** All durations, or all numbers with the most decimals that any has. Empty after an error. */
  static Optional<List<Value.Scalar>> of(
      Evaluator evaluator,
      Environment environment,
      String what,
      List<Expr> exprs,
      List<Value> values) {
    boolean durations = values.stream().anyMatch(Value.Duration.class::isInstance);
    int decimals =
        values.stream()
            .mapToInt(value -> value instanceof Value.Number number ? number.decimals() : 0)
            .max()
            .orElse(0);
    List<Value.Scalar> scaled = new ArrayList<>();
    for (int i = 0; i < exprs.size(); i++) {
      Expr expr = exprs.get(i);
      Value value = values.get(i);
      Optional<Value.Scalar> result;
      if (durations) {
        result =
            value instanceof Value.Duration duration
                ? Optional.of(duration)
                : evaluator.wrongDimension(expr, value, Dimension.TIME);
      } else if (value instanceof Value.Number number) {
        result =
            new Arithmetic(evaluator.reporter(), expr, environment)
                .scaled(number, decimals)
                .map(count -> new Value.Number(count, decimals));
      } else {
        result = evaluator.wrongType(expr, value, what, "a number");
      }
      result.ifPresent(scaled::add);
    }
    return scaled.size() == exprs.size() ? Optional.of(scaled) : Optional.empty();
  }
}
