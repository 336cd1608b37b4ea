package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.board.Boards;
import org.ledscript.dsl.internal.lower.expr.Environment;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.Led;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Rotation;
import org.ledscript.runtime.internal.model.program.Target;

/** Lowers {@code rotate 180 when}, and checks what it rules out. */
final class Rotations {
  private Rotations() {}

  /** Leaves out those that have an error, or never hold. */
  static List<Rotation> lower(LoweringContext lowering) {
    Environment environment = new GlobalScope(lowering);
    List<Rotation> rotations = new ArrayList<>();
    lowering
        .boards()
        .rotations()
        .forEach(
            (display, property) ->
                (property.getCondition() == null
                        ? Optional.<Expression>of(new Expression.Constant(1))
                        : lowering
                            .context()
                            .evaluator()
                            .condition(property.getCondition(), environment))
                    .filter(condition -> !condition.equals(Expression.ZERO))
                    .ifPresent(condition -> rotations.add(new Rotation(display, condition))));
    return rotations;
  }

  /**
   * Whether the target has the same chips either way up, as a statement that acts on whole chips
   * needs. Reports it if not.
   */
  static boolean keepsChips(EObject place, AnimationScope scope) {
    Target target = scope.target();
    Boards boards = scope.lowering().boards();
    Display display =
        boards.board().map(board -> board.displays().get(target.display())).orElse(null);
    if (display == null || !boards.rotations().containsKey(target.display())) {
      return true;
    }
    Set<ChipId> turned = new HashSet<>();
    for (Led led : display.leds()) {
      int x = display.width() - 1 - led.x() / target.kind().unitWidth() - target.x();
      int y = display.height() - 1 - led.y() / target.kind().unitHeight() - target.y();
      if (x >= 0 && x < target.width() && y >= 0 && y < target.height()) {
        turned.add(led.chip());
      }
    }
    if (turned.equals(Set.copyOf(target.chips()))) {
      return true;
    }
    scope
        .reporter()
        .report(
            DiagnosticId.WRONG_TYPE,
            place,
            "this acts on whole chips, and '"
                + target.name()
                + "' is on other chips when '"
                + display.name()
                + "' is turned",
            "do it on '" + display.name() + "'");
    return false;
  }
}
