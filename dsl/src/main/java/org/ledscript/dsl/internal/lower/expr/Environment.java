package org.ledscript.dsl.internal.lower.expr;

import java.util.Optional;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.ast.InputDeclaration;
import org.ledscript.dsl.internal.ast.NamedValue;
import org.ledscript.dsl.internal.ast.Reference;
import org.ledscript.runtime.internal.model.program.Expression;

/** What an expression can see where it stands, beyond consts and images. */
public interface Environment {
  /** The value of an input, a variable or a local. Here and below, empty after an error. */
  Optional<Value> read(Reference reference, NamedValue declaration);

  /** The value of a function that measures content on the target, or looks at its picture. */
  Optional<Value> ofTarget(Call call);

  /** The number that this call draws. The bounds are proved to be in order. */
  Optional<Expression> random(Call call, Expression low, Expression high);

  /** Whether an input that expires has done so. */
  Optional<Expression> stale(Call call, InputDeclaration input);

  /** The same place, where the condition is known to have this truth. */
  Environment assuming(Expression condition, boolean truth);

  /** False in code that no input can lead to, where ranges mean nothing and are not checked. */
  boolean reachable();

  /** The same value, with the range that it is known to have here. */
  default Expression narrow(Expression expression) {
    return expression;
  }

  /** Whether the value cannot be 0 here, though its range may hold 0. */
  default boolean excludesZero(Expression expression) {
    return !expression.range().contains(0);
  }

  /** The value, with the range that it is known to have here. */
  default Value narrow(Value value) {
    if (value instanceof Value.Scalar scalar) {
      return scalar.with(narrow(scalar.expression()));
    } else if (value instanceof Value.Choice choice) {
      return Value.Choice.of(narrow(choice.index()), choice.options());
    }
    return value instanceof Value.Part part
        ? new Value.Part(part.call(), part.arguments().stream().map(this::narrow).toList())
        : value;
  }
}
