package org.ledscript.runtime.internal.model.program;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A statement that changes the picture within its target. Where its condition {@code inverted}
 * holds, each picture that it brings is flipped over the whole target.
 */
public sealed interface Drawing extends Leaf {
  Target target();

  @Override
  default List<Claim> claims() {
    return List.of(Claim.on(Claim.Kind.LEDS, target()));
  }

  <R> R accept(DrawingVisitor<R> visitor);

  @Override
  default <R> R accept(LeafVisitor<R> visitor) {
    return visitor.drawing(this);
  }

  /** For those that draw: the two players and the worst-case analysis. */
  interface DrawingVisitor<R> {
    R show(Show show);

    R transition(Transition transition);

    R frames(Frames frames);

    R invert(Invert invert);

    R scroll(Scroll scroll);

    R blink(Blink blink);

    R bar(Bar bar);

    R shape(Shape shape);

    R feed(Feed feed);

    R pan(Pan pan);
  }

  /** What content does to the picture. Only one that replaces can be inverted. */
  enum Mode {
    REPLACE,
    ADD,
    ERASE
  }

  /** {@code show}, {@code draw} or {@code erase}; {@code clear} if the content has no pieces. */
  record Show(
      int id, Target target, Content content, Position position, Mode mode, Expression inverted)
      implements Drawing {

    @Override
    public <R> R accept(DrawingVisitor<R> visitor) {
      return visitor.show(this);
    }

    @Override
    public List<Node> operands() {
      return List.of(content, position, inverted);
    }

    @Override
    public Duration duration() {
      return Duration.NONE;
    }
  }

  /** {@code show} or {@code clear} with the effect that {@code choice} picks, counted from 0. */
  record Transition(
      int id,
      Target target,
      Content content,
      Position position,
      List<Effect> effects,
      Expression choice,
      Expression every,
      Expression inverted)
      implements Drawing {

    @Override
    public <R> R accept(DrawingVisitor<R> visitor) {
      return visitor.transition(this);
    }

    @Override
    public List<Node> operands() {
      return List.of(content, position, choice, every, inverted);
    }

    @Override
    public Duration duration() {
      Expression steps =
          Expression.Lookup.of(
              effects.stream().map(effect -> effect.steps(target)).toList(), choice);
      return Duration.steps(steps, every)
          .as(
              effects.stream().anyMatch(Effect.Roll.class::isInstance)
                  ? Duration.Bound.AT_MOST
                  : Duration.Bound.EXACT);
    }

    @Override
    public List<Claim> claims() {
      Claim leds = Claim.on(Claim.Kind.LEDS, target);
      return dims() ? List.of(leds, Claim.on(Claim.Kind.BRIGHTNESS, target)) : List.of(leds);
    }

    @Override
    public Optional<Cleanup> cleanup() {
      return Optional.of(new Cleanup(Cleanup.Kind.DIMMING, target)).filter(unused -> dims());
    }

    private boolean dims() {
      return effects.stream().anyMatch(Effect::dims);
    }
  }

  /**
   * Puts the content on the target once for each delay, with its images at that frame. The delays
   * are all equal or all constant.
   */
  record Frames(
      int id,
      Target target,
      Content content,
      Position position,
      Mode mode,
      List<Expression> delays,
      Expression inverted)
      implements Drawing {

    @Override
    public <R> R accept(DrawingVisitor<R> visitor) {
      return visitor.frames(this);
    }

    @Override
    public List<Node> operands() {
      return Stream.concat(Stream.<Node>of(content, position, inverted), delays.stream()).toList();
    }

    @Override
    public Duration duration() {
      return Duration.holds(delays);
    }
  }

  /** Flips every LED of the target. */
  record Invert(int id, Target target) implements Drawing {
    @Override
    public <R> R accept(DrawingVisitor<R> visitor) {
      return visitor.invert(this);
    }

    @Override
    public List<Node> operands() {
      return List.of();
    }

    @Override
    public Duration duration() {
      return Duration.NONE;
    }
  }

  /** The position counts across the direction of travel only. */
  record Scroll(
      int id,
      Target target,
      Content content,
      Position position,
      Direction direction,
      Expression every,
      Expression inverted)
      implements Drawing {

    @Override
    public <R> R accept(DrawingVisitor<R> visitor) {
      return visitor.scroll(this);
    }

    @Override
    public List<Node> operands() {
      return List.of(content, position, every, inverted);
    }

    @Override
    public Duration duration() {
      return Duration.steps(
          Duration.lengthPlus(
              target, content, direction, new Expression.Constant(direction.span(target))),
          every);
    }
  }

  /**
   * Pushes the picture along a unit a step. The line that comes in at step k is the one that a
   * scroll has at that edge then. It makes at least one step.
   *
   * @param gap the blank units after the content, from 0 to 65,535
   */
  record Feed(
      int id,
      Target target,
      Content content,
      Position position,
      Direction direction,
      Expression gap,
      Expression every,
      Expression inverted)
      implements Drawing {
    @Override
    public <R> R accept(DrawingVisitor<R> visitor) {
      return visitor.feed(this);
    }

    @Override
    public List<Node> operands() {
      return List.of(content, position, gap, every, inverted);
    }

    @Override
    public Duration duration() {
      return Duration.steps(
          Duration.atLeast(1, Duration.lengthPlus(target, content, direction, gap)), every);
    }
  }

  /**
   * Holds the content's start, moves left a unit a step, and holds its end. Content that is no
   * wider than the target is held twice at its position; otherwise that counts only up and down.
   *
   * @param hold at least 1 ms
   */
  record Pan(
      int id,
      Target target,
      Content content,
      Position position,
      Expression hold,
      Expression every,
      Expression inverted)
      implements Drawing {
    @Override
    public <R> R accept(DrawingVisitor<R> visitor) {
      return visitor.pan(this);
    }

    @Override
    public List<Node> operands() {
      return List.of(content, position, hold, every, inverted);
    }

    @Override
    public Duration duration() {
      Expression moves =
          Duration.lengthPlus(
              target, content, Direction.LEFT, new Expression.Constant(-target.width() - 1));
      return new Duration(
          List.of(
              new Duration.Phase(new Expression.Constant(2), hold),
              new Duration.Phase(Duration.atLeast(0, moves), every)),
          Duration.Bound.EXACT);
    }
  }

  /**
   * Shows each content in turn for {@code every} ms, and leaves the first.
   *
   * @param ms of no account if it goes on for ever
   * @param hardware whether the chips do it: then all have planes, no other blink uses them, and
   *     {@code every} is one of the two constants
   */
  record Blink(
      int id,
      Target target,
      Content first,
      Content second,
      Position position,
      Expression every,
      Expression ms,
      boolean forever,
      boolean hardware,
      Expression inverted)
      implements Drawing {
    public static final Expression SLOW = new Expression.Constant(1000);
    public static final Expression FAST = new Expression.Constant(500);

    @Override
    public <R> R accept(DrawingVisitor<R> visitor) {
      return visitor.blink(this);
    }

    @Override
    public List<Node> operands() {
      return List.of(first, second, position, every, ms, inverted);
    }

    @Override
    public Duration duration() {
      return forever ? Duration.steps(1, every).as(Duration.Bound.ENDLESS) : Duration.steps(1, ms);
    }

    @Override
    public List<Claim> claims() {
      return List.of(Claim.on(Claim.Kind.LEDS, target), Claim.on(Claim.Kind.BLINK, target));
    }

    @Override
    public Optional<Cleanup> cleanup() {
      return Optional.of(new Cleanup(Cleanup.Kind.BLINK, target)).filter(unused -> hardware);
    }

    public boolean fast() {
      return every.equals(FAST);
    }

    public Blink inSoftware() {
      return new Blink(id, target, first, second, position, every, ms, forever, false, inverted);
    }
  }

  /**
   * Lights the dots of a shape, or darkens them. It is cut at the target's edge.
   *
   * @param numbers those that the form lists, in dots, each from -32,768 to 32,767
   */
  record Shape(int id, Target target, Form form, List<Expression> numbers, boolean dark)
      implements Drawing {
    /** What is drawn, and the numbers that it takes. */
    public enum Form {
      /** x, y. */
      DOT,
      /** x1, y1, x2, y2. */
      LINE,
      /** x, y, width, height. */
      BOX,
      FILLED_BOX,
      /** x, y, radius. */
      CIRCLE,
      FILLED_CIRCLE
    }

    @Override
    public <R> R accept(DrawingVisitor<R> visitor) {
      return visitor.shape(this);
    }

    @Override
    public List<Expression> operands() {
      return numbers;
    }

    @Override
    public Duration duration() {
      return Duration.NONE;
    }
  }

  /**
   * The three numbers are on one scale, {@code high > low}, and {@code (high - low) * size} fits in
   * 32 bits. The value is clamped to them first.
   */
  record Bar(
      int id, Target target, Expression value, Expression low, Expression high, Direction direction)
      implements Drawing {
    @Override
    public <R> R accept(DrawingVisitor<R> visitor) {
      return visitor.bar(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(value, low, high);
    }

    @Override
    public Duration duration() {
      return Duration.NONE;
    }
  }
}
