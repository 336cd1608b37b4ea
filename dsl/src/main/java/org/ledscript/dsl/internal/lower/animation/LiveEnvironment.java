package org.ledscript.dsl.internal.lower.animation;

import java.util.Optional;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.ast.InputDeclaration;
import org.ledscript.dsl.internal.ast.NamedValue;
import org.ledscript.dsl.internal.ast.Reference;
import org.ledscript.dsl.internal.lower.expr.Environment;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.dsl.internal.lower.ranges.Facts;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Binary;
import org.ledscript.runtime.internal.model.program.Expression.Operator;

/** A place that reads inputs and variables as the script runs, and knows some facts about them. */
interface LiveEnvironment extends Environment {
  LoweringContext lowering();

  Facts facts();

  @Override
  default Optional<Value> read(Reference reference, NamedValue declaration) {
    return lowering().inputs().read(declaration).map(this::narrow);
  }

  @Override
  default Optional<Expression> stale(Call call, InputDeclaration input) {
    return lowering().inputs().indexOf(input).map(Expression.Stale::new);
  }

  @Override
  default boolean reachable() {
    return facts().possible();
  }

  @Override
  default Expression narrow(Expression expression) {
    return facts().narrow(expression);
  }

  @Override
  default boolean excludesZero(Expression expression) {
    if (expression instanceof Binary product
        && product.operator() == Operator.MULTIPLY
        && excludesZero(product.right())
        && excludesZero(product.left())) {
      return true;
    }
    return !facts().assuming(expression, Operator.EQUAL, Expression.ZERO).possible();
  }
}
