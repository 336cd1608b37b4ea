package org.ledscript.dsl.internal.lower.expr;

import java.util.Optional;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.ast.NamedValue;
import org.ledscript.dsl.internal.ast.Reference;
import org.ledscript.runtime.internal.model.program.Expression;

/** What an expression can see where it stands, beyond consts and images. */
public interface Environment {
  /** The value of an input or a loop variable. Empty after an error. */
  Optional<Value> read(Reference reference, NamedValue declaration);

  /** The value of {@code fits(...)}. Empty after an error. */
  Optional<Value> fits(Call call);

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
}
