package org.ledscript.dsl.internal.lower.animation;

import java.util.Optional;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.dsl.internal.lower.ranges.Facts;
import org.ledscript.runtime.internal.model.program.Expression;

/** A place outside all animations that sees inputs and variables, as a test's condition does. */
record GlobalScope(LoweringContext lowering, Facts facts) implements LiveEnvironment {
  GlobalScope(LoweringContext lowering) {
    this(lowering, Facts.NONE);
  }

  @Override
  public Optional<Value> ofTarget(Call call) {
    return refuse(call);
  }

  @Override
  public Optional<Expression> random(Call call, Expression low, Expression high) {
    return refuse(call);
  }

  @Override
  public GlobalScope assuming(Expression condition, boolean truth) {
    return new GlobalScope(lowering, facts.assuming(condition, truth));
  }

  private <T> Optional<T> refuse(Call call) {
    lowering
        .context()
        .reporter()
        .report(
            DiagnosticId.WRONG_TYPE,
            call,
            "'" + call.getFunction() + "' works only in an animation",
            "set a var to it there, and read that here");
    return Optional.empty();
  }
}
