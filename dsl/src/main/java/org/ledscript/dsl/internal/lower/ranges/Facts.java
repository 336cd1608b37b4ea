package org.ledscript.dsl.internal.lower.ranges;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.lower.expr.Interval;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Binary;
import org.ledscript.runtime.internal.model.program.Expression.Constant;
import org.ledscript.runtime.internal.model.program.Expression.Operator;
import org.ledscript.runtime.internal.model.program.Range;

/**
 * What is known of the inputs, variables and locals at one place and instant. It is immutable, and
 * may forget: that can only make a range wider.
 */
public final class Facts {
  public static final Facts NONE = new Facts(Map.of());

  /** Holds where no input can lead. */
  public static final Facts IMPOSSIBLE = new Facts(Map.of());

  /** The most that is remembered. */
  static final int MOST = 64;

  private final Map<Expression, ValueSet> known;

  private Facts(Map<Expression, ValueSet> known) {
    this.known = known;
  }

  public boolean possible() {
    return this != IMPOSSIBLE;
  }

  /** These facts, and that the condition has this truth. */
  public Facts assuming(Expression condition, boolean truth) {
    return Conditions.cases(this, condition, truth).stream().reduce(Facts::or).orElse(IMPOSSIBLE);
  }

  /** These facts, and that the comparison is true. */
  public Facts assuming(Expression left, Operator comparison, Expression right) {
    return assuming(new Binary(comparison, left, right, Range.FLAG), true);
  }

  /** The same expression with the range that it has here, or the constant that it comes to. */
  public Expression narrow(Expression expression) {
    ValueSet values =
        known.isEmpty() ? ValueSet.of(Interval.of(expression.range())) : values(expression);
    Range range = values.isEmpty() ? expression.range() : values.bounds().range();
    return range.min() == range.max()
        ? new Constant(range.min())
        : expression.rebuilt(range, UnaryOperator.identity());
  }

  /** What holds whichever of the two does. */
  public Facts or(Facts other) {
    if (this == other || !possible() || !other.possible()) {
      return possible() ? this : other;
    }
    Map<Expression, ValueSet> common = new LinkedHashMap<>();
    known.forEach(
        (term, values) -> {
          ValueSet theirs = other.known.get(term);
          if (theirs != null) {
            common.put(term, values.or(theirs));
          }
        });
    return new Facts(common);
  }

  public Facts and(Facts other) {
    if (!other.possible() || (possible() && known.isEmpty())) {
      return other;
    }
    return other.addTo(this, Optional::of);
  }

  /** What still holds once time has passed, in which the firmware may have set any input. */
  public Facts withoutInputs() {
    return without(Terms::readsInput);
  }

  /** What still holds once these variables may have been set. */
  public Facts withoutVariables(BitSet variables) {
    return variables.isEmpty() ? this : without(term -> Terms.readsVariable(term, variables::get));
  }

  /** What holds once a variable, or an item of one, has been set to a value and clamped. */
  public Facts afterSetting(Expression.Load target, Expression value) {
    Facts rest = without(term -> Terms.readsVariable(term, read -> read == target.variable()));
    return Terms.readsVariable(target.index(), read -> read == target.variable())
        ? rest
        : rest.with(target, values(value).clamped(target.range()));
  }

  /** These facts, and that a new local has the values that the expression can have here. */
  public Facts naming(Expression.Counter local, Expression value) {
    return with(local, values(value));
  }

  /** The same facts about other terms. One whose term comes out empty is forgotten. */
  public Facts rewritten(Function<Expression, Optional<Expression>> change) {
    return possible() ? addTo(NONE, change) : this;
  }

  public ValueSet values(Expression expression) {
    ValueSet values = ValueSet.of(Interval.of(expression.range()));
    Expression term = Terms.of(expression).orElse(null);
    if (term == null) {
      return values;
    }
    values = values.and(RangeRules.of(expression, this::values));
    return values.and(known.getOrDefault(term, values));
  }

  /** These facts, and that the expression has one of these values. */
  Facts with(Expression expression, ValueSet allowed) {
    ValueSet before = values(expression);
    ValueSet after = before.and(allowed);
    if (!possible() || after.isEmpty()) {
      return IMPOSSIBLE;
    }
    Expression term = Terms.of(expression).orElse(null);
    if (term == null || after.equals(before)) {
      return this;
    }
    Map<Expression, ValueSet> more = new LinkedHashMap<>(known);
    more.put(term, after);
    if (more.size() > MOST) {
      more.remove(more.keySet().iterator().next());
    }
    Facts facts = new Facts(more);
    return expression instanceof Binary binary ? facts.withOperands(binary, after) : facts;
  }

  /** Works back from a result to what it was made of. */
  private Facts withOperands(Binary binary, ValueSet result) {
    ValueSet left = values(binary.left());
    ValueSet right = values(binary.right());
    long min = result.min();
    long max = result.max();
    return switch (binary.operator()) {
      case ADD ->
          with(binary.left(), ValueSet.between(min - right.max(), max - right.min()))
              .with(binary.right(), ValueSet.between(min - left.max(), max - left.min()));
      case SUBTRACT ->
          with(binary.left(), ValueSet.between(min + right.min(), max + right.max()))
              .with(binary.right(), ValueSet.between(left.min() - max, left.max() - min));
      case MULTIPLY ->
          withFactor(binary.left(), right, result).withFactor(binary.right(), left, result);
      case DIVIDE -> {
        long by = right.min();
        yield by > 0 && by == right.max()
            ? with(
                binary.left(),
                ValueSet.between(
                    min * by - (min > 0 ? 0 : by - 1), max * by + (max < 0 ? 0 : by - 1)))
            : this;
      }
      default -> this;
    };
  }

  private Facts withFactor(Expression factor, ValueSet other, ValueSet product) {
    long by = other.min();
    return by > 0 && by == other.max()
        ? with(
            factor,
            ValueSet.between(-Math.floorDiv(-product.min(), by), Math.floorDiv(product.max(), by)))
        : this;
  }

  private Facts addTo(Facts base, Function<Expression, Optional<Expression>> change) {
    Facts sum = base;
    for (Map.Entry<Expression, ValueSet> fact : known.entrySet()) {
      Expression term = change.apply(fact.getKey()).orElse(null);
      sum = term == null ? sum : sum.with(term, fact.getValue());
    }
    // A new fact about an operand may contradict an older one about a result.
    Facts all = sum;
    return all.known.keySet().stream()
            .anyMatch(term -> term instanceof Binary && all.values(term).isEmpty())
        ? IMPOSSIBLE
        : all;
  }

  private Facts without(Predicate<Expression> unwanted) {
    if (known.isEmpty()) {
      return this;
    }
    Map<Expression, ValueSet> kept = new LinkedHashMap<>(known);
    kept.keySet().removeIf(unwanted);
    return new Facts(kept);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Facts that && possible() == that.possible() && known.equals(that.known);
  }

  @Override
  public int hashCode() {
    return known.hashCode();
  }
}
