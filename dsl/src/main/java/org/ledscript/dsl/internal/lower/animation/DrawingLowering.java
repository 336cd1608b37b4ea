package org.ledscript.dsl.internal.lower.animation;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.ast.AlignOption;
import org.ledscript.dsl.internal.ast.AlternateOption;
import org.ledscript.dsl.internal.ast.AtOption;
import org.ledscript.dsl.internal.ast.BlinkStatement;
import org.ledscript.dsl.internal.ast.ClearStatement;
import org.ledscript.dsl.internal.ast.ClipOption;
import org.ledscript.dsl.internal.ast.ContentList;
import org.ledscript.dsl.internal.ast.EffectOption;
import org.ledscript.dsl.internal.ast.EveryOption;
import org.ledscript.dsl.internal.ast.FeedStatement;
import org.ledscript.dsl.internal.ast.FontOption;
import org.ledscript.dsl.internal.ast.GapOption;
import org.ledscript.dsl.internal.ast.HoldOption;
import org.ledscript.dsl.internal.ast.Option;
import org.ledscript.dsl.internal.ast.PanStatement;
import org.ledscript.dsl.internal.ast.RateOption;
import org.ledscript.dsl.internal.ast.ScrollStatement;
import org.ledscript.dsl.internal.ast.ShowStatement;
import org.ledscript.dsl.internal.ast.StatementNode;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Drawing.Mode;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Position;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.model.program.Target;

/**
 * Lowers one statement that has content and options. All of its parts are checked, also after an
 * error in one, and the result is then empty.
 */
final class DrawingLowering {
  private static final int WIDEST_GAP = 65_535;
  private static final Expression USUAL_HOLD = new Expression.Constant(1000);
  private static final String PLACING = "font align at ";
  private static final String MOVING = PLACING + "left right up down every inverted ";

  private final AnimationScope scope;
  private final Target target;
  private final Options options;
  private final ContentLowering contents;
  private final FitCheck fit;
  private final int errorsBefore;
  private boolean lacksValue;

  private DrawingLowering(AnimationScope scope, List<Option> given, String taken) {
    this.scope = scope;
    this.target = scope.target();
    this.errorsBefore = scope.reporter().errorCount();
    this.options = new Options(scope, given, taken);
    this.contents =
        new ContentLowering(scope, options.find(FontOption.class).orElse(null), options.stacked());
    this.fit = new FitCheck(scope);
  }

  static Optional<Statement> show(ShowStatement node, AnimationScope scope) {
    Mode mode = node.isAdds() ? Mode.ADD : node.isErases() ? Mode.ERASE : Mode.REPLACE;
    String taken = PLACING + "every clip stacked" + (mode == Mode.REPLACE ? " with inverted" : "");
    return new DrawingLowering(scope, node.getOptions(), taken).show(node, node.getContent(), mode);
  }

  static Optional<Statement> clear(ClearStatement node, AnimationScope scope) {
    return new DrawingLowering(scope, node.getOptions(), "with every inverted")
        .show(node, null, Mode.REPLACE);
  }

  /** What {@code show} makes of a text, whether it fits or not. */
  static Optional<Drawing.Show> showText(String text, EObject place, AnimationScope scope) {
    DrawingLowering plain = new DrawingLowering(scope, List.of(), "");
    Position position = plain.options.position().orElseThrow();
    return plain
        .contents
        .text(text, place)
        .map(
            content ->
                new Drawing.Show(
                    scope.newId(),
                    scope.target(),
                    content,
                    position,
                    Mode.REPLACE,
                    Expression.ZERO));
  }

  static Optional<Statement> blink(BlinkStatement node, AnimationScope scope, boolean byChips) {
    return new DrawingLowering(
            scope, node.getOptions(), PLACING + "with slow fast every inverted clip")
        .blink(node, byChips);
  }

  static Optional<Statement> scroll(ScrollStatement node, AnimationScope scope) {
    DrawingLowering lowering = new DrawingLowering(scope, node.getOptions(), MOVING + "stacked");
    return lowering
        .motion(node.getContent())
        .map(
            motion ->
                new Drawing.Scroll(
                    scope.newId(),
                    scope.target(),
                    motion.content,
                    motion.position,
                    motion.direction,
                    motion.every,
                    motion.inverted));
  }

  static Optional<Statement> feed(FeedStatement node, AnimationScope scope) {
    DrawingLowering lowering = new DrawingLowering(scope, node.getOptions(), MOVING + "gap");
    Optional<Expression> gap =
        lowering
            .options
            .find(GapOption.class)
            .map(
                option ->
                    lowering.needed(
                        scope.evaluator().whole(option.getSize(), scope, 0, WIDEST_GAP, "a gap")));
    Optional<Motion> checked = lowering.motion(node.getContent());
    checked.ifPresent(motion -> lowering.warnOfIdleAlign(motion.direction));
    return checked.map(
        motion ->
            new Drawing.Feed(
                scope.newId(),
                scope.target(),
                motion.content,
                motion.position,
                motion.direction,
                gap.orElse(new Expression.Constant(motion.content.face().spacing())),
                motion.every,
                motion.inverted));
  }

  static Optional<Statement> pan(PanStatement node, AnimationScope scope) {
    DrawingLowering lowering =
        new DrawingLowering(scope, node.getOptions(), PLACING + "hold every inverted");
    Expression hold =
        lowering
            .options
            .find(HoldOption.class)
            .map(
                option ->
                    lowering.needed(
                        scope.evaluator().duration(option.getDuration(), scope, 1, "a hold")))
            .orElse(USUAL_HOLD);
    return lowering
        .motion(node.getContent())
        .map(
            motion ->
                new Drawing.Pan(
                    scope.newId(),
                    scope.target(),
                    motion.content,
                    motion.position,
                    hold,
                    motion.every,
                    motion.inverted));
  }

  /** What the statements that move their content have in common. */
  private record Motion(
      Content content,
      Position position,
      Direction direction,
      Expression every,
      Expression inverted) {}

  private Optional<Motion> motion(ContentList list) {
    String word = Options.keyword(list.eContainer());
    Content content = contents.lower(list.getParts()).orElse(null);
    Position position = options.position().orElse(null);
    Direction direction = options.direction("a " + word).orElse(null);
    Expression every = needed(options.every());
    Expression inverted = needed(options.inverted());
    if (content == null || position == null || direction == null) {
      return Optional.empty();
    }
    boolean sideways = direction.dx() != 0;
    if (!(sideways ? position.x() : position.y()).equals(Expression.ZERO)) {
      return scope.refuse(
          DiagnosticId.OUT_OF_RANGE,
          options.find(AtOption.class).orElseThrow(),
          "this " + word + " crosses its whole target, so " + (sideways ? "X" : "Y") + " must be 0",
          "to " + word + " through a part of it, declare a zone");
    }
    fit.checkAxis(content, position, sideways, list);
    return ifWhole(new Motion(content, position, direction, every, inverted));
  }

  private void warnOfIdleAlign(Direction direction) {
    options
        .find(AlignOption.class)
        .filter(
            align -> (direction.dx() != 0 ? align.getHorizontal() : align.getVertical()) != null)
        .ifPresent(
            align ->
                scope
                    .reporter()
                    .report(
                        DiagnosticId.UNUSED,
                        align,
                        "'align' cannot place a feed along the direction in which it moves",
                        "to stop further from the edge, give it a 'gap'; or use 'show' with 'slide'"));
  }

  private Optional<Statement> show(StatementNode node, @Nullable ContentList list, Mode mode) {
    Position position = options.position().orElse(null);
    Content content = still(list, position);
    Expression every = needed(options.every());
    Expression inverted = needed(options.inverted());
    EffectOption effect = options.find(EffectOption.class).orElse(null);
    Effects.Choice how = effect == null ? null : new Effects(scope, effect).lower().orElse(null);
    if (content == null || position == null || (effect != null && how == null)) {
      return Optional.empty();
    } else if (how != null) {
      return ifWhole(
          new Drawing.Transition(
              scope.newId(),
              target,
              content,
              position,
              how.effects(),
              how.index(),
              every,
              inverted));
    }
    Drawing.Show show = new Drawing.Show(scope.newId(), target, content, position, mode, inverted);
    return new FrameTiming(scope, node, show, contents::delaysOf)
        .lower(every, options.find(EveryOption.class).orElse(null))
        .flatMap(this::ifWhole);
  }

  private Optional<Statement> blink(BlinkStatement node, boolean byChips) {
    Position position = options.position().orElse(null);
    Content first = still(node.getContent(), position);
    Content second =
        still(
            options.find(AlternateOption.class).map(AlternateOption::getContent).orElse(null),
            position);
    RateOption rate = options.find(RateOption.class).orElse(null);
    EveryOption period = options.find(EveryOption.class).orElse(null);
    Expression every =
        needed(
            options.every(rate != null && rate.isFast() ? Drawing.Blink.FAST : Drawing.Blink.SLOW));
    Expression ms = node.isEndless() ? Expression.ZERO : needed(scope.duration(node.getDuration()));
    Expression inverted = needed(options.inverted());
    if (rate != null && period != null) {
      return scope.refuse(
          DiagnosticId.DUPLICATE_NAME,
          period,
          "this blink already has a rate, '" + Options.keyword(rate) + "'",
          "remove one of the two");
    } else if (first == null || second == null || position == null) {
      return Optional.empty();
    }
    return ifWhole(
        new Drawing.Blink(
            scope.newId(),
            target,
            first,
            second,
            position,
            every,
            ms,
            node.isEndless(),
            byChips && period == null,
            inverted));
  }

  /** Content that stays in its place, and so must fit there unless it may be cut. */
  private @Nullable Content still(@Nullable ContentList list, @Nullable Position position) {
    Content content = contents.lower(list == null ? List.of() : list.getParts()).orElse(null);
    if (list != null
        && content != null
        && position != null
        && options.find(ClipOption.class).isEmpty()
        && fit.checkAxis(content, position, true, list)) {
      fit.checkAxis(content, position, false, list);
    }
    return content;
  }

  /** Notes a value that is missing, and stands in for it. */
  private Expression needed(Optional<Expression> value) {
    lacksValue |= value.isEmpty();
    return value.orElse(Expression.ZERO);
  }

  private <T> Optional<T> ifWhole(T result) {
    return lacksValue || scope.reporter().errorCount() > errorsBefore
        ? Optional.empty()
        : Optional.of(result);
  }
}
