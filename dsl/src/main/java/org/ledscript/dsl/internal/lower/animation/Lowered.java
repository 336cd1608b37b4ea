package org.ledscript.dsl.internal.lower.animation;

import java.util.List;
import org.ledscript.dsl.internal.ast.StatementNode;
import org.ledscript.dsl.internal.lower.ranges.Facts;
import org.ledscript.runtime.internal.model.program.Statement;

/** Statements, and what holds after them: nothing can if they never end. */
record Lowered(List<Statement> statements, Facts after) {
  static Lowered nothing(Facts after) {
    return new Lowered(List.of(), after);
  }

  static Lowered one(Statement statement, StatementNode node, AnimationScope scope, Facts after) {
    return new Lowered(List.of(scope.placed(statement, node)), after);
  }

  /** Inside a statement that makes the locals, if there are any. */
  Lowered binding(Bindings bindings, StatementNode node, AnimationScope scope) {
    return bindings.isEmpty()
        ? this
        : new Lowered(List.of(bindings.around(statements, node, scope)), after);
  }
}
