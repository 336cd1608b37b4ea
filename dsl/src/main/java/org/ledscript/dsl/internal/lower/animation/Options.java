package org.ledscript.dsl.internal.lower.animation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.ledscript.dsl.internal.ast.AlignOption;
import org.ledscript.dsl.internal.ast.AtOption;
import org.ledscript.dsl.internal.ast.EveryOption;
import org.ledscript.dsl.internal.ast.Option;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Position.Align;

/** The options of one statement, with their defaults. A result is empty after an error. */
final class Options {
  private static final int DOT_STEP_MS = 40;
  private static final int CELL_STEP_MS = 250;

  private final AnimationScope scope;
  private final Map<EClass, Option> given = new HashMap<>();

  Options(AnimationScope scope, List<? extends Option> options) {
    this.scope = scope;
    for (Option option : options) {
      Option earlier = given.putIfAbsent(option.eClass(), option);
      if (earlier != null) {
        scope
            .reporter()
            .report(
                DiagnosticId.DUPLICATE_NAME,
                option,
                "this statement already has '"
                    + scope.reporter().origin(earlier).text().replaceAll("\\s+", " ")
                    + "'",
                "remove one of the two");
      }
    }
  }

  <T extends Option> Optional<T> find(Class<T> type) {
    return given.values().stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  Optional<Expression> every() {
    DisplayKind kind = scope.target().kind();
    return find(EveryOption.class)
        .map(every -> scope.evaluator().duration(every.getPeriod(), scope, 1, "a step"))
        .orElse(
            Optional.of(
                new Expression.Constant(
                    kind == DisplayKind.MATRIX || kind == DisplayKind.LEDS
                        ? DOT_STEP_MS
                        : CELL_STEP_MS)));
  }

  /** Digits are aligned right, unless {@code at} says where the content starts. */
  Optional<Position> position() {
    AtOption at = find(AtOption.class).orElse(null);
    Optional<AlignOption> align = find(AlignOption.class);
    Align usual =
        at == null && scope.target().kind() == DisplayKind.DIGITS ? Align.END : Align.START;
    Align horizontal = align.map(AlignOption::getHorizontal).map(Options::align).orElse(usual);
    Align vertical = align.map(AlignOption::getVertical).map(Options::align).orElse(Align.START);
    if (at == null) {
      return Optional.of(Position.aligned(horizontal, vertical));
    }
    Optional<Expression> across = scope.whole(at.getX(), "a position");
    Optional<Expression> down =
        at.getY() == null
            ? Optional.of(new Expression.Constant(0))
            : scope.whole(at.getY(), "a position");
    return across.flatMap(x -> down.map(y -> new Position(horizontal, vertical, x, y)));
  }

  private static Align align(String word) {
    return switch (word) {
      case "left", "top" -> Align.START;
      case "center", "middle" -> Align.CENTER;
      default -> Align.END;
    };
  }
}
