package org.ledscript.dsl.internal.lower.expr;

import java.util.Optional;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.InputDeclaration;
import org.ledscript.dsl.internal.ast.NamedValue;
import org.ledscript.dsl.internal.ast.Reference;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Expression;

/** Where only consts and images can be seen. */
record CompileTime(Reporter reporter, boolean reachable) implements Environment {
  @Override
  public Optional<Value> read(Reference reference, NamedValue declaration) {
    String name = Names.text(reference, Literals.REFERENCE__VALUE);
    return refuse(reference, "'" + name + "' is " + Names.noun(declaration));
  }

  @Override
  public Optional<Value> ofTarget(Call call) {
    return refuse(call, "'" + call.getFunction() + "' depends on an animation's target");
  }

  @Override
  public Optional<Expression> random(Call call, Expression low, Expression high) {
    return refuse(call, "'random' draws as the script runs");
  }

  @Override
  public Optional<Expression> stale(Call call, InputDeclaration input) {
    return refuse(call, "'" + input.getName() + "' is an input");
  }

  @Override
  public Environment assuming(Expression condition, boolean truth) {
    return new CompileTime(reporter, reachable && condition.range().contains(truth ? 1 : 0));
  }

  private <T> Optional<T> refuse(Expr expr, String reason) {
    reporter.report(
        DiagnosticId.WRONG_TYPE,
        expr,
        "this value must be known at compile time, but " + reason,
        "write the value itself, or a const");
    return Optional.empty();
  }
}
