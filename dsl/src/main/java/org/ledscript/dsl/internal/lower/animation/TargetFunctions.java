package org.ledscript.dsl.internal.lower.animation;

import java.util.Optional;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.runtime.internal.model.program.Content;

/** Lowers the functions whose value depends on the present target. */
final class TargetFunctions {
  private TargetFunctions() {}

  /** Empty after an error. */
  static Optional<Value> call(Call call, AnimationScope scope) {
    FitCheck fit = new FitCheck(scope);
    return switch (call.getFunction()) {
      case "fits" -> content(call, scope).map(content -> new Value.Flag(fit.fits(content)));
      case "width" ->
          content(call, scope).map(content -> new Value.Number(fit.size(content, false), 0));
      case "height" ->
          content(call, scope).map(content -> new Value.Number(fit.size(content, true), 0));
      case "lit" -> Shapes.lit(call, scope).map(Value.Flag::new);
      default -> throw new IllegalArgumentException("No lowering for " + call.getFunction());
    };
  }

  private static Optional<Content> content(Call call, AnimationScope scope) {
    return new ContentLowering(scope, call.getFont(), false).lower(call.getArguments());
  }
}
