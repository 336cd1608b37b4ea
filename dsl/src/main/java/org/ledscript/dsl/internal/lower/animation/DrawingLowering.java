package org.ledscript.dsl.internal.lower.animation;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ledscript.dsl.internal.ast.AlternateOption;
import org.ledscript.dsl.internal.ast.AtOption;
import org.ledscript.dsl.internal.ast.BlinkStatement;
import org.ledscript.dsl.internal.ast.ContentList;
import org.ledscript.dsl.internal.ast.DirectionOption;
import org.ledscript.dsl.internal.ast.EffectOption;
import org.ledscript.dsl.internal.ast.EveryOption;
import org.ledscript.dsl.internal.ast.FontOption;
import org.ledscript.dsl.internal.ast.Option;
import org.ledscript.dsl.internal.ast.RateOption;
import org.ledscript.dsl.internal.ast.ScrollStatement;
import org.ledscript.dsl.internal.ast.ShowStatement;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.model.program.Target;

/** Lowers one statement that has content and options. A result is empty after an error. */
final class DrawingLowering {
  private final AnimationScope scope;
  private final Target target;
  private final Options options;
  private final ContentLowering contents;
  private final FitCheck fitting;

  DrawingLowering(AnimationScope scope, List<Option> options) {
    this.scope = scope;
    this.target = scope.target();
    this.options = new Options(scope, options);
    this.contents = new ContentLowering(scope, this.options.find(FontOption.class).orElse(null));
    this.fitting = new FitCheck(scope);
  }

  Optional<Statement> show(ShowStatement node) {
    Content content = contents.lower(node.getContent().getParts()).orElse(null);
    Position position = options.position().orElse(null);
    if (content == null || position == null) {
      options.find(EffectOption.class).ifPresent(effect -> new Effects(scope, effect).lower());
      options.every();
      return Optional.empty();
    }
    boolean fits = fitting.checkStill(content, position, node.getContent());
    return display(content, position, node.isAdds()).filter(unused -> fits);
  }

  Optional<Statement> clear() {
    return contents
        .lower(List.of())
        .flatMap(
            nothing -> options.position().flatMap(position -> display(nothing, position, false)));
  }

  /** What {@code show} makes of a text, whether it fits or not. */
  Optional<Drawing.Show> showText(String text, EObject place) {
    return contents
        .text(text, place)
        .flatMap(
            content ->
                options
                    .position()
                    .map(
                        position ->
                            new Drawing.Show(scope.newId(), target, content, position, false)));
  }

  Optional<Statement> scroll(ScrollStatement node) {
    Content content = contents.lower(node.getContent().getParts()).orElse(null);
    Position position = options.position().orElse(null);
    Expression every = options.every().orElse(null);
    Direction direction =
        options
            .find(DirectionOption.class)
            .map(
                option ->
                    Directions.on(
                        scope,
                        Directions.of(option.getDirection()),
                        option,
                        "a scroll " + option.getDirection()))
            .orElse(Optional.of(Direction.LEFT))
            .orElse(null);
    if (content == null || position == null || every == null || direction == null) {
      return Optional.empty();
    }
    boolean sideways = direction.dx() != 0;
    if (!(sideways ? position.x() : position.y()).equals(new Expression.Constant(0))) {
      return scope.refuse(
          DiagnosticId.OUT_OF_RANGE,
          options.find(AtOption.class).orElseThrow(),
          "this scroll crosses its whole target, so " + (sideways ? "X" : "Y") + " must be 0",
          "to scroll through a part of it, declare a zone");
    }
    return fitting.checkMoving(content, position, sideways, node.getContent())
        ? Optional.of(
            new Drawing.Scroll(scope.newId(), target, content, position, direction, every))
        : Optional.empty();
  }

  Optional<Statement> blink(BlinkStatement node, boolean hardware) {
    ContentList alternate =
        options.find(AlternateOption.class).map(AlternateOption::getContent).orElse(null);
    Content first = contents.lower(node.getContent().getParts()).orElse(null);
    Content second =
        contents.lower(alternate == null ? List.of() : alternate.getParts()).orElse(null);
    Position position = options.position().orElse(null);
    Expression duration = scope.duration(node.getDuration()).orElse(null);
    if (first == null || second == null || position == null || duration == null) {
      return Optional.empty();
    }
    boolean fast = options.find(RateOption.class).map(RateOption::isFast).orElse(false);
    boolean fits = fitting.checkStill(first, position, node.getContent());
    fits &= alternate == null || fitting.checkStill(second, position, alternate);
    return fits
        ? Optional.of(
            new Drawing.Blink(
                scope.newId(), target, first, second, position, fast, duration, hardware))
        : Optional.empty();
  }

  private Optional<Statement> display(Content content, Position position, boolean adds) {
    Optional<Expression> step = options.every();
    EffectOption effect = options.find(EffectOption.class).orElse(null);
    if (effect != null) {
      return adds
          ? scope.refuse(
              DiagnosticId.WRONG_TYPE,
              effect,
              "'draw' takes no effect, since an effect replaces the whole picture",
              "use 'show', on a zone if the rest must stay")
          : new Effects(scope, effect)
              .lower()
              .flatMap(
                  how ->
                      step.map(
                          every ->
                              new Drawing.Transition(
                                  scope.newId(), target, content, position, how, every)));
    }
    EveryOption every = options.find(EveryOption.class).orElse(null);
    Image longest =
        content.pieces().stream()
            .flatMap(
                piece ->
                    piece instanceof Piece.Picture picture
                        ? Stream.of(picture.image())
                        : Stream.empty())
            .max(Comparator.comparingInt(image -> image.frames().size()))
            .orElse(null);
    if (every == null && (longest == null || longest.frames().size() == 1)) {
      return Optional.of(new Drawing.Show(scope.newId(), target, content, position, adds));
    } else if (longest == null) {
      return scope.refuse(
          DiagnosticId.WRONG_TYPE,
          Objects.requireNonNull(every),
          "'every' times the steps of an effect or the frames of an image, and this has neither",
          "add 'with' and an effect, or hold the picture with a 'wait' after it");
    }
    List<Expression> own = every == null ? contents.delaysOf(longest) : List.of();
    return step.map(
        each ->
            new Drawing.Frames(
                scope.newId(),
                target,
                content,
                position,
                adds,
                own.isEmpty() ? Collections.nCopies(longest.frames().size(), each) : own));
  }
}
