package org.ledscript.dsl.internal.lower.animation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.EffectOption;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Nearest;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Effect;

/** Lowers {@code with EFFECT}. A result is empty after an error. */
final class Effects {
  private final AnimationScope scope;
  private final EffectOption option;

  Effects(AnimationScope scope, EffectOption option) {
    this.scope = scope;
    this.option = option;
  }

  Optional<Effect> lower() {
    String word = option.getEffect();
    EffectName name =
        Stream.of(EffectName.values())
            .filter(known -> known.word().equals(word))
            .findFirst()
            .orElse(null);
    if (name == null) {
      scope
          .reporter()
          .report(
              Nearest.diagnostic(
                  DiagnosticId.UNKNOWN_NAME,
                  scope.reporter().span(option, Literals.EFFECT_OPTION__EFFECT),
                  "there is no effect named '" + word + "'",
                  word,
                  Stream.of(EffectName.values()).map(EffectName::word).toList()));
      return Optional.empty();
    }
    if (option.isCursor() && !name.takesCursor()) {
      return scope.refuse(
          DiagnosticId.WRONG_TYPE,
          option,
          "'" + word + "' has no cursor",
          "leave it out; only wipe, open and close have one");
    }
    return direction(name).flatMap(direction -> effect(name, direction));
  }

  /** An effect that takes none goes right, but for the mesh, whose columns go up and down. */
  private Optional<Direction> direction(EffectName name) {
    List<String> words = option.getDirections();
    String quoted = "'" + name.word() + "'";
    if (words.isEmpty() && (name.directions().isEmpty() || name == EffectName.SCAN)) {
      return Directions.on(
          scope, name == EffectName.MESH ? Direction.DOWN : Direction.RIGHT, option, quoted);
    }
    if (name.directions().isEmpty()) {
      return scope.refuse(
          DiagnosticId.WRONG_TYPE, option, quoted + " has no direction", "leave it out");
    }
    String written = String.join(" ", words);
    Direction direction = Directions.of(words).orElse(null);
    if (direction == null
        || !name.directions()
            .contains(direction.name().toLowerCase(Locale.ROOT).replace('_', ' '))) {
      return scope.refuse(
          words.isEmpty() ? DiagnosticId.SYNTAX : DiagnosticId.WRONG_TYPE,
          option,
          quoted + (words.isEmpty() ? " needs a direction" : " cannot go '" + written + "'"),
          "the choices are " + String.join(", ", name.directions()));
    }
    return Directions.on(scope, direction, option, "'" + name.word() + " " + written + "'");
  }

  private Optional<Effect> effect(EffectName name, Direction direction) {
    return switch (name) {
      case WIPE -> Optional.of(new Effect.Wipe(direction, option.isCursor()));
      case SLIDE -> Optional.of(new Effect.Slide(direction));
      case OPEN, CLOSE ->
          Optional.of(new Effect.Curtain(name == EffectName.OPEN, option.isCursor()));
      case BLINDS -> Optional.of(new Effect.Blinds());
      case DISSOLVE, SPARKLE -> Optional.of(new Effect.Dissolve(name == EffectName.SPARKLE));
      case MESH -> Optional.of(new Effect.Mesh());
      case SLICE -> Optional.of(new Effect.Slice());
      case SCAN -> Optional.of(new Effect.Scan(direction));
      case FADE -> Optional.of(new Effect.Fade());
      case SPRITE ->
          scope
              .names()
              .resolve(option, Literals.EFFECT_OPTION__IMAGE, ImageDeclaration.class)
              .flatMap(image -> scope.parts().art().image(image, scope.target().kind(), option))
              .filter(image -> new FitCheck(scope).checkSprite(image, option))
              .map(image -> new Effect.Sprite(image, direction));
    };
  }
}
