package org.ledscript.dsl.internal.lower.animation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.ast.LocalVariable;
import org.ledscript.dsl.internal.ast.PlayStatement;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Binary;
import org.ledscript.runtime.internal.model.program.Expression.Constant;
import org.ledscript.runtime.internal.model.program.Expression.Operator;
import org.ledscript.runtime.internal.model.program.Range;

/**
 * The locals that a place can name, and where its statement puts new ones.
 *
 * @param values lacks a local whose value has an error, or is not known
 * @param plays those that the place is expanded for, the outermost first
 * @param bindings null in a condition that is tested again and again
 * @param guard what must hold for this part of the statement to be evaluated
 */
record LocalScope(
    Map<LocalVariable, Value> values,
    List<PlayStatement> plays,
    @Nullable Bindings bindings,
    Expression guard) {
  private static final Expression ALWAYS = new Constant(1);

  static final LocalScope NONE = new LocalScope(Map.of(), List.of(), null, ALWAYS);

  LocalScope naming(LocalVariable variable, Value value) {
    Map<LocalVariable, Value> more = new HashMap<>(values);
    more.put(variable, value);
    return new LocalScope(more, plays, bindings, guard);
  }

  /** At the start of what this plays, before its parameters are named. */
  LocalScope playing(PlayStatement play) {
    return new LocalScope(
        Map.of(), Stream.concat(plays.stream(), Stream.of(play)).toList(), null, ALWAYS);
  }

  /** At the start of a statement. */
  LocalScope binding(@Nullable Bindings others) {
    return new LocalScope(values, plays, others, ALWAYS);
  }

  LocalScope assuming(Expression condition, boolean truth) {
    Expression test =
        truth ? condition : new Binary(Operator.EQUAL, condition, Expression.ZERO, Range.FLAG);
    return new LocalScope(values, plays, bindings, Bindings.both(guard, test));
  }
}
