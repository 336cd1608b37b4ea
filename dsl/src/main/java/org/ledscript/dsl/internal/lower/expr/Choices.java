package org.ledscript.dsl.internal.lower.expr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ledscript.dsl.internal.ast.ConditionalExpr;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Constant;
import org.ledscript.runtime.internal.model.program.Expression.Operator;
import org.ledscript.runtime.internal.model.program.Range;

/** Lowers {@code C ? A : B}, and computes with values that are picked as the script runs. */
final class Choices {
  private Choices() {}

  /** Each side may count on the condition. Empty after an error. */
  static Optional<Value> conditional(
      Evaluator evaluator, ConditionalExpr expr, Environment environment) {
    Expression condition = evaluator.condition(expr.getCondition(), environment).orElse(null);
    if (condition == null) {
      return Optional.empty();
    }
    Environment ifTrue = environment.assuming(condition, true);
    Environment ifFalse = environment.assuming(condition, false);
    Value yes = evaluator.value(expr.getThen(), ifTrue).orElse(null);
    Value no = evaluator.value(expr.getOtherwise(), ifFalse).orElse(null);
    if (yes == null || no == null) {
      return Optional.empty();
    }
    Expression test =
        ifTrue.reachable() && ifFalse.reachable()
            ? condition
            : new Constant(ifTrue.reachable() ? 1 : 0);
    if (yes instanceof Value.Scalar a
        && no instanceof Value.Scalar b
        && a.getClass() == b.getClass()) {
      Value.Scalar finer = a.decimals() >= b.decimals() ? a : b;
      Optional<Expression> first =
          new Arithmetic(evaluator.reporter(), expr.getThen(), ifTrue).scaled(a, finer.decimals());
      Optional<Expression> second =
          new Arithmetic(evaluator.reporter(), expr.getOtherwise(), ifFalse)
              .scaled(b, finer.decimals());
      return first.flatMap(
          x -> second.map(y -> finer.with(environment.narrow(select(test, x, y)))));
    } else if (yes instanceof Value.EffectItem a
        && no instanceof Value.EffectItem b
        && a.list() == b.list()) {
      return Optional.of(new Value.EffectItem(a.list(), select(test, a.index(), b.index())));
    } else if ((isContent(yes) && isContent(no))
        || (test instanceof Constant && yes.noun().equals(no.noun()))) {
      return Optional.of(Value.Choice.of(test, List.of(no, yes)));
    }
    boolean alike = yes.noun().equals(no.noun());
    evaluator
        .reporter()
        .report(
            DiagnosticId.WRONG_TYPE,
            expr,
            "'? :' cannot choose between " + yes.noun() + " and " + (alike ? "another" : no.noun()),
            alike ? "choose with an 'if', or between their items" : "make both sides of one kind");
    return Optional.empty();
  }

  /** The number that a function gives for whichever option is picked. Empty after an error. */
  static Optional<Expression> map(
      Value.Choice choice, Function<Value, Optional<Expression>> function) {
    List<Expression> results = new ArrayList<>();
    for (Value option : choice.possible()) {
      Optional<Expression> result = function.apply(option);
      if (result.isEmpty()) {
        return result;
      }
      results.add(result.get());
    }
    int first = Math.max(0, choice.index().range().min());
    if (results.size() <= 2 || !results.stream().allMatch(Constant.class::isInstance)) {
      return Optional.of(pick(choice.index(), first, results));
    }
    List<Integer> table = new ArrayList<>(Collections.nCopies(first, 0));
    results.forEach(result -> table.add(result.range().min()));
    return Optional.of(lookup(List.copyOf(table), choice.index()));
  }

  static Expression lookup(List<Integer> table, Expression index) {
    List<Integer> items = Interval.slice(table, index.range());
    Range range = new Range(Collections.min(items), Collections.max(items));
    return range.min() == range.max()
        ? new Constant(range.min())
        : new Expression.Lookup(table, index, range);
  }

  private static Expression pick(Expression index, int first, List<Expression> options) {
    int half = options.size() / 2;
    return half == 0
        ? options.get(0)
        : select(
            Arithmetic.fold(Operator.LESS, index, new Constant(first + half)),
            pick(index, first, options.subList(0, half)),
            pick(index, first + half, options.subList(half, options.size())));
  }

  private static Expression select(Expression condition, Expression yes, Expression no) {
    if (condition instanceof Constant constant) {
      return constant.value() == 0 ? no : yes;
    }
    Range range = Interval.of(yes.range()).hull(Interval.of(no.range())).range();
    return range.min() == range.max()
        ? new Constant(range.min())
        : new Expression.Select(condition, yes, no, range);
  }

  private static boolean isContent(Value value) {
    return !(value instanceof Value.Duration
        || value instanceof Value.Flag
        || value instanceof Value.Quantity
        || value instanceof Value.Items
        || value instanceof Value.EffectItem);
  }
}
