package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.AbstractRenderer;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.InputRead;
import org.ledscript.runtime.internal.model.program.Node;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;

/**
 * The slots and loop counters whose values are known. Any other has the range that the compiler
 * proved.
 *
 * @param arithmetic works out expressions that have become constant
 */
record KnownValues(
    PinnedValues pins, Map<Integer, Integer> counters, ExpressionEvaluator arithmetic) {
  Range range(Expression expression) {
    return resolve(expression).range();
  }

  /**
   * Those of the node's outermost expressions. Which item of a list of texts or images it shows
   * makes no difference, as all are unknown.
   */
  List<Range> ranges(Node node) {
    if (node instanceof Expression expression) {
      return List.of(range(expression));
    }
    List<Range> all = new ArrayList<>();
    if (!(node instanceof InputRead)) {
      node.operands().forEach(operand -> all.addAll(ranges(operand)));
    }
    return all;
  }

  Content resolve(Content content) {
    return content.map(this::resolve);
  }

  Position resolve(Position position) {
    return new Position(
        position.horizontal(), position.vertical(), resolve(position.x()), resolve(position.y()));
  }

  /** The slot that the expression reads, if it is a read and it is known which. */
  PinnedValues.@Nullable Slot slot(Expression expression) {
    boolean indexed =
        expression instanceof Expression.Item || expression instanceof Expression.Load;
    return PinnedValues.Slot.of(
        indexed ? expression.rebuilt(expression.range(), this::resolve) : expression);
  }

  /** A constant if the value is known, else the expression with what is known put in. */
  private Expression resolve(Expression expression) {
    Range proven = expression.range();
    if (proven.min() == proven.max()) {
      return new Expression.Constant(proven.min());
    }
    Expression rest = expression.rebuilt(proven, this::resolve);
    Bounds found = bounds(rest);
    // A value outside the proven range belongs to a state that cannot get here.
    Range range = new Range(proven.clamp(found.min), proven.clamp(found.max));
    return range.min() == range.max()
        ? new Expression.Constant(range.min())
        : rest.rebuilt(range, operand -> operand);
  }

  private record Bounds(long min, long max) {
    static final Bounds ANY = new Bounds(Long.MIN_VALUE, Long.MAX_VALUE);

    static Bounds of(long value) {
      return new Bounds(value, value);
    }
  }

  /** Its operands are resolved. What is not named here is left to the player's own evaluator. */
  private Bounds bounds(Expression expression) {
    PinnedValues.Slot slot = PinnedValues.Slot.of(expression);
    if (slot != null) {
      Integer value = pins.values().get(slot);
      value =
          value == null && slot.kind() == PinnedValues.Kind.LOCAL ? counters.get(slot.id()) : value;
      return value == null ? Bounds.ANY : Bounds.of(value);
    } else if (expression instanceof Expression.Binary binary) {
      return bounds(binary.operator(), binary.left().range(), binary.right().range());
    } else if (expression instanceof Expression.Select select
        && select.condition() instanceof Expression.Constant condition) {
      Range chosen = (condition.value() != 0 ? select.yes() : select.no()).range();
      return new Bounds(chosen.min(), chosen.max());
    } else if (expression instanceof InputRead
        || expression instanceof Expression.Load
        || expression instanceof Expression.Lit
        || !expression.operands().stream().allMatch(AbstractRenderer::isKnown)) {
      return Bounds.ANY;
    }
    Range any = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE);
    return Bounds.of(arithmetic.of(expression.rebuilt(any, operand -> operand)));
  }

  private static Bounds bounds(Expression.Operator operator, Range left, Range right) {
    boolean known = left.min() == left.max() && right.min() == right.max();
    boolean atCorners =
        switch (operator) {
          case ADD, SUBTRACT, MULTIPLY, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> true;
          case AND, OR -> left.min() >= 0 && right.min() >= 0;
          case DIVIDE -> !right.contains(0);
          case REMAINDER -> known && !right.contains(0);
          case EQUAL, NOT_EQUAL -> known;
        };
    if (!atCorners) {
      return Bounds.ANY;
    }
    long a = operator.apply(left.min(), right.min());
    long b = operator.apply(left.min(), right.max());
    long c = operator.apply(left.max(), right.min());
    long d = operator.apply(left.max(), right.max());
    return new Bounds(
        Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
  }
}
