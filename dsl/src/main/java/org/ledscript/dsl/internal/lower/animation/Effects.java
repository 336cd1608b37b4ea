package org.ledscript.dsl.internal.lower.animation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.EffectOption;
import org.ledscript.dsl.internal.ast.EffectsDeclaration;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.ast.LocalVariable;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Nearest;
import org.ledscript.dsl.internal.lower.expr.Constants;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.expr.Names;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Range;

/** Lowers {@code with EFFECT} and lists of effects. A result is empty after an error. */
final class Effects {
  /** The index picks one of the effects. */
  record Choice(List<Effect> effects, Expression index) {}

  /** An effect as far as it is the same on every target. */
  private record Named(EffectName name, Direction direction) {}

  private final AnimationScope scope;
  private final EffectOption use;

  Effects(AnimationScope scope, EffectOption use) {
    this.scope = scope;
    this.use = use;
  }

  /** Checks the words of every list, also of one that nothing uses. */
  static void checkLists(Context context) {
    for (EffectsDeclaration list : context.names().all(EffectsDeclaration.class)) {
      for (EffectOption item : list.getItems()) {
        if (named(item, context.reporter()).isPresent() && item.getImage() != null) {
          context
              .constants()
              .value(item.getImage())
              .ifPresent(value -> declaration(item, value, context));
        }
      }
    }
  }

  Optional<Choice> lower() {
    if (use.getEffect() == null) {
      return scope
          .names()
          .resolve(use, Literals.EFFECT_OPTION__LIST, EffectsDeclaration.class)
          .flatMap(
              list ->
                  scope
                      .evaluator()
                      .index(use.getIndex(), scope, list.getName(), list.getItems().size())
                      .flatMap(index -> pick(list.getItems(), index)));
    }
    LocalVariable local = Names.local(use, use.getEffect()).orElse(null);
    return local == null || EffectName.of(use.getEffect()).isPresent()
        ? builtIn()
        : scope.local(local).flatMap(this::held);
  }

  /** A sprite whose image is chosen is a choice of sprites. */
  private Optional<Choice> builtIn() {
    Optional<Value> image =
        Optional.ofNullable(use.getImage()).flatMap(expr -> scope.evaluator().value(expr, scope));
    return image.orElse(null) instanceof Value.Choice choice
        ? pick(choice.options(), choice.index(), option -> lower(use, Optional.of(option)))
        : lower(use, image).map(effect -> new Choice(List.of(effect), Expression.ZERO));
  }

  /** The effect that a loop variable, parameter or {@code let} stands for. */
  private Optional<Choice> held(Value value) {
    String name = "'" + use.getEffect() + "'";
    if (!(value instanceof Value.EffectItem item)) {
      return scope.refuse(
          DiagnosticId.WRONG_TYPE,
          use,
          name + " is " + value.noun() + ", not an item of an 'effects' list",
          "declare 'effects looks = [wipe left, dissolve]', and write 'with looks[i]'");
    }
    return use.isCursor() || !use.getDirections().isEmpty()
        ? scope.refuse(
            DiagnosticId.WRONG_TYPE,
            use,
            name + " is a whole effect, which takes no more words",
            "write them in the list")
        : pick(item.list().getItems(), item.index());
  }

  private Optional<Choice> pick(List<EffectOption> items, Expression index) {
    Constants constants = scope.lowering().context().constants();
    return pick(
        items,
        index,
        item -> lower(item, Optional.ofNullable(item.getImage()).flatMap(constants::value)));
  }

  /**
   * An item that the index cannot pick need not suit the target, so a neighbour takes its place.
   */
  private static <T> Optional<Choice> pick(
      List<T> items, Expression index, Function<T, Optional<Effect>> lowering) {
    Range all = new Range(0, items.size() - 1);
    Range possible = new Range(all.clamp(index.range().min()), all.clamp(index.range().max()));
    List<Effect> effects =
        items.subList(possible.min(), possible.max() + 1).stream()
            .flatMap(item -> lowering.apply(item).stream())
            .toList();
    if (effects.size() <= possible.max() - possible.min()) {
      return Optional.empty();
    } else if (effects.size() == 1) {
      return Optional.of(new Choice(effects, Expression.ZERO));
    }
    return Optional.of(
        new Choice(
            IntStream.rangeClosed(0, possible.max())
                .mapToObj(i -> effects.get(possible.clamp(i) - possible.min()))
                .toList(),
            index));
  }

  private Optional<Effect> lower(EffectOption item, Optional<Value> image) {
    String written = (item.getEffect() + " " + String.join(" ", item.getDirections())).strip();
    return named(item, scope.reporter())
        .filter(
            named -> Directions.on(scope, named.direction, use, "'" + written + "'").isPresent())
        .filter(named -> named.name != EffectName.FADE || Rotations.keepsChips(use, scope))
        .flatMap(named -> effect(named.name, named.direction, item, image));
  }

  private static Optional<Named> named(EffectOption option, Reporter reporter) {
    String word = option.getEffect();
    EffectName name = EffectName.of(word).orElse(null);
    if (name == null) {
      reporter.report(
          Nearest.diagnostic(
              DiagnosticId.UNKNOWN_NAME,
              reporter.span(option, Literals.EFFECT_OPTION__EFFECT),
              "there is no effect named '" + word + "'",
              word,
              Stream.of(EffectName.values()).map(EffectName::word).toList()));
      return Optional.empty();
    }
    if (option.isCursor() && !name.takesCursor()) {
      reporter.report(
          DiagnosticId.WRONG_TYPE,
          option,
          "'" + word + "' has no cursor",
          "leave it out; only wipe, open and close have one");
      return Optional.empty();
    }
    return direction(name, option, reporter).map(direction -> new Named(name, direction));
  }

  /** An effect that takes none goes right, but for the mesh, whose columns go up and down. */
  private static Optional<Direction> direction(
      EffectName name, EffectOption option, Reporter reporter) {
    List<String> words = option.getDirections();
    String quoted = "'" + name.word() + "'";
    if (words.isEmpty() && (name.directions().isEmpty() || name == EffectName.SCAN)) {
      return Optional.of(name == EffectName.MESH ? Direction.DOWN : Direction.RIGHT);
    }
    Optional<Direction> direction =
        Directions.of(words)
            .filter(
                found ->
                    name.directions()
                        .contains(found.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
    if (name.directions().isEmpty()) {
      reporter.report(
          DiagnosticId.WRONG_TYPE, option, quoted + " has no direction", "leave it out");
    } else if (direction.isEmpty()) {
      reporter.report(
          words.isEmpty() ? DiagnosticId.SYNTAX : DiagnosticId.WRONG_TYPE,
          option,
          quoted
              + (words.isEmpty()
                  ? " needs a direction"
                  : " cannot go '" + String.join(" ", words) + "'"),
          "the choices are " + String.join(", ", name.directions()));
    }
    return direction;
  }

  private static Optional<ImageDeclaration> declaration(
      EffectOption item, Value sprite, Context context) {
    return sprite instanceof Value.Picture picture
        ? Optional.of(picture.declaration())
        : context
            .evaluator()
            .wrongType(item.getImage(), sprite, "a sprite", "a whole declared image");
  }

  private Optional<Effect> effect(
      EffectName name, Direction direction, EffectOption item, Optional<Value> sprite) {
    return switch (name) {
      case WIPE -> Optional.of(new Effect.Wipe(direction, item.isCursor()));
      case SLIDE -> Optional.of(new Effect.Slide(direction));
      case ROLL -> Optional.of(new Effect.Roll(direction));
      case OPEN, CLOSE -> Optional.of(new Effect.Curtain(name == EffectName.OPEN, item.isCursor()));
      case BLINDS -> Optional.of(new Effect.Blinds());
      case DISSOLVE, SPARKLE -> Optional.of(new Effect.Dissolve(name == EffectName.SPARKLE));
      case MESH -> Optional.of(new Effect.Mesh());
      case SLICE -> Optional.of(new Effect.Slice());
      case SCAN -> Optional.of(new Effect.Scan(direction));
      case FADE -> Optional.of(new Effect.Fade());
      case SPRITE ->
          sprite
              .flatMap(value -> declaration(item, value, scope.lowering().context()))
              .flatMap(image -> scope.lowering().art().image(image, scope.target().kind(), use))
              .filter(image -> new FitCheck(scope).checkSprite(image, use))
              .map(image -> new Effect.Sprite(image, direction));
    };
  }
}
