package org.ledscript.dsl.internal.lower.animation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Target;

/** Reads directions, and refuses those in which a target has no room to move. */
final class Directions {
  private Directions() {}

  static Direction of(String word) {
    return Direction.valueOf(word.toUpperCase(Locale.ROOT));
  }

  /** One word, or two that make a diagonal in either order. */
  static Optional<Direction> of(List<String> words) {
    int dx = words.stream().mapToInt(word -> of(word).dx()).sum();
    int dy = words.stream().mapToInt(word -> of(word).dy()).sum();
    return Stream.of(Direction.values())
        .filter(
            direction ->
                direction.dx() == dx
                    && direction.dy() == dy
                    && Math.abs(dx) + Math.abs(dy) == words.size())
        .findFirst();
  }

  /**
   * Digits, cells and single LEDs move whole, so on one row of them nothing can move up or down.
   */
  static Optional<Direction> on(
      AnimationScope scope, Direction direction, EObject place, String what) {
    Target target = scope.target();
    if (direction.dy() == 0 || target.kind() == DisplayKind.MATRIX || target.height() > 1) {
      return Optional.of(direction);
    }
    return scope.refuse(
        DiagnosticId.WRONG_TYPE,
        place,
        what
            + " needs several rows, and '"
            + target.name()
            + "' is one row of "
            + FitCheck.unit(target.kind())
            + "s",
        "use one that moves left or right");
  }
}
