package org.ledscript.dsl.internal.lower.animation;

import java.util.Optional;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.SetStatement;
import org.ledscript.dsl.internal.ast.VarDeclaration;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.expr.Arithmetic;
import org.ledscript.dsl.internal.lower.expr.Interval;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.dsl.internal.lower.ranges.Facts;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Constant;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Range;

/** Lowers {@code set}. A result is empty after an error. */
final class Assignments {
  private Assignments() {}

  /** The index of the variable that it sets. */
  static Optional<Integer> variable(SetStatement set, LoweringContext lowering) {
    return lowering
        .context()
        .names()
        .resolve(set, Literals.SET_STATEMENT__VARIABLE, VarDeclaration.class)
        .flatMap(lowering.inputs()::indexOf);
  }

  static Optional<Lowered> lower(SetStatement set, AnimationScope scope) {
    Integer variable = variable(set, scope.lowering()).orElse(null);
    Input declared = variable == null ? null : scope.lowering().inputs().variables().get(variable);
    Optional<Expression> index = declared == null ? Optional.empty() : index(set, declared, scope);
    Optional<Value> value = scope.evaluator().value(set.getValue(), scope);
    if (variable == null || declared == null) {
      return Optional.empty();
    }
    Input.Scalar type = (Input.Scalar) declared.element();
    Optional<Expression> count = value.flatMap(given -> count(set.getValue(), given, type, scope));
    if (index.isEmpty() || count.isEmpty()) {
      return Optional.empty();
    }
    Facts after =
        scope
            .facts()
            .afterSetting(new Expression.Load(variable, index.get(), type.range()), count.get());
    return Optional.of(
        Lowered.one(
            new Leaf.Assign(scope.newId(), variable, index.get(), count.get()), set, scope, after));
  }

  private static Optional<Expression> index(
      SetStatement set, Input declared, AnimationScope scope) {
    String name = declared.name();
    if (!(declared instanceof Input.ListOf)) {
      return set.getIndex() == null
          ? Optional.of(Expression.ZERO)
          : scope.refuse(
              DiagnosticId.WRONG_TYPE,
              set.getIndex(),
              "'" + name + "' is not a list",
              "leave out the index, or declare it as " + name + "[8]");
    }
    return set.getIndex() == null
        ? scope.refuse(
            DiagnosticId.WRONG_TYPE,
            set,
            "'" + name + "' is a list, and 'set' changes one item",
            "write " + name + "[i], in a 'for' to set them all")
        : scope.evaluator().index(set.getIndex(), scope, name, declared.items().size());
  }

  /** The value on the variable's scale. */
  private static Optional<Expression> count(
      Expr expr, Value value, Input.Scalar variable, AnimationScope scope) {
    Value.Scalar type = InputTable.typed(variable, Expression.ZERO);
    String name = "'" + variable.name() + "'";
    Value.Scalar given =
        scope.lowering().inputs().values().ofType(expr, value, variable).orElse(null);
    if (given == null) {
      return Optional.empty();
    } else if (given.decimals() > type.decimals()) {
      return scope.refuse(
          DiagnosticId.WRONG_TYPE,
          expr,
          name
              + " moves in steps of "
              + type.format(1)
              + ", and this in steps of "
              + given.format(1),
          "round it, with round(…" + (type.decimals() == 0 ? "" : ", " + type.decimals()) + ")");
    }
    Expression count =
        new Arithmetic(scope.reporter(), expr, scope).scaled(given, type.decimals()).orElse(null);
    Range range = variable.range();
    if (count == null
        || !scope.reachable()
        || !Interval.of(range).intersect(Interval.of(count.range())).isEmpty()) {
      return Optional.ofNullable(count);
    }
    Range found = count.range();
    String side =
        found.min() > range.max()
            ? "at least " + type.format(found.min())
            : "at most " + type.format(found.max());
    return scope.refuse(
        DiagnosticId.OUT_OF_RANGE,
        expr,
        name
            + " ranges from "
            + type.format(range.min())
            + " to "
            + type.format(range.max())
            + ", and here this is "
            + (count instanceof Constant ? type.format(found.min()) : side),
        "set a value within the range, or widen the range");
  }
}
