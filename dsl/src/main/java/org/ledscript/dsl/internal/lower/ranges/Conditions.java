package org.ledscript.dsl.internal.lower.ranges;

import java.util.ArrayList;
import java.util.List;
import org.ledscript.dsl.internal.lower.expr.Interval;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Binary;
import org.ledscript.runtime.internal.model.program.Expression.Constant;
import org.ledscript.runtime.internal.model.program.Expression.Operator;
import org.ledscript.runtime.internal.model.program.Range;

/** Takes a condition apart into the cases in which it has a given truth. */
public final class Conditions {
  private static final int MOST_CASES = 8;

  /** The parts that may still be looked at. From the rest of a huge condition nothing is learnt. */
  private int effort = 100;

  private Conditions() {}

  /** Facts of which at least one holds. None if the condition cannot have that truth. */
  public static List<Facts> cases(Facts facts, Expression condition, boolean truth) {
    return facts.possible() ? new Conditions().split(facts, condition, truth) : List.of();
  }

  private List<Facts> split(Facts facts, Expression condition, boolean truth) {
    if (--effort < 0) {
      return List.of(facts);
    }
    if (!(condition instanceof Binary binary)) {
      int flag = truth ? 1 : 0;
      return listOf(facts.with(condition, ValueSet.between(flag, flag)));
    }
    Operator operator = binary.operator();
    if (operator == Operator.AND || operator == Operator.OR) {
      // A chain leans to the left, so its right side is the cheap one.
      List<Facts> right = split(facts, binary.right(), truth);
      List<Facts> cases = new ArrayList<>();
      if (truth == (operator == Operator.AND)) {
        right.forEach(each -> cases.addAll(split(each, binary.left(), truth)));
      } else {
        cases.addAll(right);
        cases.addAll(split(facts, binary.left(), truth));
      }
      return cases.size() <= MOST_CASES
          ? cases
          : List.of(cases.stream().reduce(Facts::or).orElseThrow());
    }
    Operator comparison = truth ? operator : opposite(operator);
    if (isCondition(binary.left()) && binary.right() instanceof Constant flag) {
      return split(facts, binary.left(), (comparison == Operator.EQUAL) == (flag.value() != 0));
    }
    return listOf(compare(facts, binary.left(), comparison, binary.right()));
  }

  private static Facts compare(
      Facts facts, Expression left, Operator comparison, Expression right) {
    Operator mirrored = mirrored(comparison);
    Facts result =
        facts
            .with(left, allowed(comparison, facts.values(right)))
            .with(right, allowed(mirrored, facts.values(left)));
    if (left instanceof Constant || right instanceof Constant) {
      return result;
    }
    if (ValueSet.of(LinearForm.difference(left, right))
        .and(allowed(comparison, ValueSet.between(0, 0)))
        .isEmpty()) {
      return Facts.IMPOSSIBLE;
    }
    return withDifference(withDifference(result, left, comparison, right), right, mirrored, left);
  }

  /** The difference of two unknowns is what relates them, or else the comparison as it stands. */
  private static Facts withDifference(
      Facts facts, Expression left, Operator comparison, Expression right) {
    Interval values = Interval.of(Operator.SUBTRACT, left.range(), right.range());
    return values.fitsInt()
        ? facts.with(
            new Binary(Operator.SUBTRACT, left, right, values.range()),
            allowed(comparison, ValueSet.between(0, 0)))
        : facts.with(new Binary(comparison, left, right, Range.FLAG), ValueSet.between(1, 1));
  }

  private static ValueSet allowed(Operator comparison, ValueSet right) {
    return switch (comparison) {
      case LESS -> ValueSet.atMost(right.max() - 1);
      case LESS_OR_EQUAL -> ValueSet.atMost(right.max());
      case GREATER -> ValueSet.atLeast(right.min() + 1);
      case GREATER_OR_EQUAL -> ValueSet.atLeast(right.min());
      case EQUAL -> right;
      default -> right.others();
    };
  }

  private static Operator opposite(Operator comparison) {
    return switch (comparison) {
      case LESS -> Operator.GREATER_OR_EQUAL;
      case LESS_OR_EQUAL -> Operator.GREATER;
      case GREATER -> Operator.LESS_OR_EQUAL;
      case GREATER_OR_EQUAL -> Operator.LESS;
      case EQUAL -> Operator.NOT_EQUAL;
      default -> Operator.EQUAL;
    };
  }

  private static Operator mirrored(Operator comparison) {
    return switch (comparison) {
      case LESS -> Operator.GREATER;
      case LESS_OR_EQUAL -> Operator.GREATER_OR_EQUAL;
      case GREATER -> Operator.LESS;
      case GREATER_OR_EQUAL -> Operator.LESS_OR_EQUAL;
      default -> comparison;
    };
  }

  private static boolean isCondition(Expression expression) {
    return expression instanceof Binary binary
        && switch (binary.operator()) {
          case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER -> false;
          default -> true;
        };
  }

  private static List<Facts> listOf(Facts facts) {
    return facts.possible() ? List.of(facts) : List.of();
  }
}
