package org.ledscript.dsl.internal.lower.ranges;

import java.util.List;
import java.util.function.Function;
import org.ledscript.dsl.internal.lower.expr.Interval;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Binary;
import org.ledscript.runtime.internal.model.program.Expression.Operator;
import org.ledscript.runtime.internal.model.program.Range;

/** The transfer functions: what an expression can come to, given what its operands can. */
final class RangeRules {
  private RangeRules() {}

  /**
   * Empty if an operand that is always read can have no value. An operand that is read only under a
   * condition can lack one where that does not hold. Without a rule, the expression's range stands.
   */
  static ValueSet of(Expression expression, Function<Expression, ValueSet> values) {
    if (expression instanceof Binary binary && cancels(binary)) {
      return binary(binary.operator(), ValueSet.between(0, 0), ValueSet.between(0, 0));
    } else if (expression instanceof Expression.SameText same && same.left().equals(same.right())) {
      return ValueSet.between(1, 1);
    } else if (expression instanceof Binary binary) {
      return binary(binary.operator(), values.apply(binary.left()), values.apply(binary.right()));
    } else if (expression instanceof Expression.Select select) {
      ValueSet condition = values.apply(select.condition());
      ValueSet yes = condition.max() > 0 ? values.apply(select.yes()) : ValueSet.EMPTY;
      return yes.or(condition.min() < 1 ? values.apply(select.no()) : ValueSet.EMPTY);
    } else if (expression instanceof Expression.Lookup lookup) {
      ValueSet index = values.apply(lookup.index());
      return index.isEmpty()
          ? index
          : ValueSet.among(Interval.slice(lookup.table(), index.range()));
    } else if (expression instanceof Expression.Call call) {
      List<ValueSet> arguments = call.arguments().stream().map(values).toList();
      return arguments.stream().anyMatch(ValueSet::isEmpty)
          ? ValueSet.EMPTY
          : call(call.function(), arguments);
    }
    return ValueSet.of(Interval.of(expression.range()));
  }

  /** Whether it subtracts a value from itself, or compares the two. */
  private static boolean cancels(Binary binary) {
    return switch (binary.operator()) {
      case ADD, MULTIPLY, DIVIDE, REMAINDER, AND, OR -> false;
      default -> binary.left().equals(binary.right());
    };
  }

  private static ValueSet binary(Operator operator, ValueSet left, ValueSet right) {
    boolean logical = operator == Operator.AND || operator == Operator.OR;
    if (left.isEmpty() || (right.isEmpty() && !logical)) {
      return ValueSet.EMPTY;
    }
    return ValueSet.of(
        Interval.of(operator, left.range(), right.isEmpty() ? Range.FLAG : right.range()));
  }

  private static ValueSet call(Expression.Function function, List<ValueSet> arguments) {
    ValueSet results =
        ValueSet.of(Interval.of(function, arguments.stream().map(ValueSet::range).toList()));
    return function == Expression.Function.ABS && !arguments.get(0).has(0)
        ? results.and(ValueSet.atLeast(1))
        : results;
  }
}
