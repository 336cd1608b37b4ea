package org.ledscript.dsl.internal.lower.animation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ledscript.dsl.internal.ast.AlignOption;
import org.ledscript.dsl.internal.ast.AtOption;
import org.ledscript.dsl.internal.ast.DirectionOption;
import org.ledscript.dsl.internal.ast.EffectOption;
import org.ledscript.dsl.internal.ast.EveryOption;
import org.ledscript.dsl.internal.ast.InvertedOption;
import org.ledscript.dsl.internal.ast.Option;
import org.ledscript.dsl.internal.ast.StackedOption;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Position.Align;

/** The options of one statement, with their defaults. A result is empty after an error. */
final class Options {
  private static final int DOT_STEP_MS = 40;
  private static final int CELL_STEP_MS = 250;

  private final AnimationScope scope;
  private final Map<EClass, Option> given = new HashMap<>();

  /**
   * Reports each option that is given twice, or that the statement does not take.
   *
   * @param taken the words that its options can start with, with spaces between them
   */
  Options(AnimationScope scope, List<? extends Option> options, String taken) {
    this.scope = scope;
    List<String> words = List.of(taken.split(" "));
    for (Option option : options) {
      Option earlier = given.get(option.eClass());
      if (!words.contains(keyword(option))) {
        refuse(
            option,
            DiagnosticId.WRONG_TYPE,
            "'" + keyword(option.eContainer()) + "' takes no " + whatIs(option),
            "its options are " + String.join(", ", words));
      } else if (earlier != null) {
        refuse(
            option,
            DiagnosticId.DUPLICATE_NAME,
            "this statement already has '"
                + scope.reporter().origin(earlier).text().replaceAll("\\s+", " ")
                + "'",
            "remove one of the two");
      } else {
        given.put(option.eClass(), option);
      }
    }
  }

  /** The word that a statement or option starts with. */
  static String keyword(EObject element) {
    return NodeModelUtils.findLeafNodeAtOffset(
            NodeModelUtils.getNode(element), NodeModelUtils.getNode(element).getOffset())
        .getText();
  }

  private static String whatIs(Option option) {
    if (option instanceof EffectOption) {
      return "effect, since an effect replaces the whole picture as 'show' does";
    }
    return option instanceof InvertedOption
        ? "'inverted', which fills the whole target as 'show' does"
        : "'" + keyword(option) + "'";
  }

  private void refuse(Option option, DiagnosticId id, String message, String remedy) {
    scope.reporter().report(id, option, message, remedy);
  }

  <T extends Option> Optional<T> find(Class<T> type) {
    return given.values().stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  Optional<Expression> every() {
    DisplayKind kind = scope.target().kind();
    boolean dots = kind == DisplayKind.MATRIX || kind == DisplayKind.LEDS;
    return every(new Expression.Constant(dots ? DOT_STEP_MS : CELL_STEP_MS));
  }

  Optional<Expression> every(Expression usual) {
    return find(EveryOption.class)
        .map(every -> scope.evaluator().duration(every.getPeriod(), scope, 1, "a step"))
        .orElse(Optional.of(usual));
  }

  /** The condition on which the picture is flipped. */
  Optional<Expression> inverted() {
    return find(InvertedOption.class)
        .map(
            option ->
                option.getCondition() == null
                    ? Optional.<Expression>of(new Expression.Constant(1))
                    : scope.condition(option.getCondition()))
        .orElse(Optional.of(Expression.ZERO));
  }

  /** Whether it is given. Reports it where characters cannot be stacked. */
  boolean stacked() {
    StackedOption option = find(StackedOption.class).orElse(null);
    if (option != null && scope.target().kind() != DisplayKind.MATRIX) {
      FitCheck.wrongKind(scope, option, "'stacked' needs a matrix", "leave it out");
      return false;
    }
    return option != null;
  }

  /** The way that content moves, which is left unless it is given. */
  Optional<Direction> direction(String what) {
    return find(DirectionOption.class)
        .map(
            option ->
                Directions.on(
                    scope,
                    Directions.of(option.getDirection()),
                    option,
                    what + " " + option.getDirection()))
        .orElse(Optional.of(Direction.LEFT));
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
        at.getY() == null ? Optional.of(Expression.ZERO) : scope.whole(at.getY(), "a position");
    return across.flatMap(x -> down.map(y -> new Position(horizontal, vertical, x, y)));
  }

  private static Align align(String word) {
    return switch (word) {
      case "left", "top" -> Align.START;
      case "center", "middle" -> Align.CENTER;
      case "right", "bottom" -> Align.END;
      default -> throw new IllegalArgumentException(word);
    };
  }
}
