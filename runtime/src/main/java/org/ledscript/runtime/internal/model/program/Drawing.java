package org.ledscript.runtime.internal.model.program;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A statement that changes the picture within its target. */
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
  }

  /** {@code show}; {@code draw} if it adds; {@code clear} if the content has no pieces. */
  record Show(int id, Target target, Content content, Position position, boolean adds)
      implements Drawing {
    @Override
    public <R> R accept(DrawingVisitor<R> visitor) {
      return visitor.show(this);
    }

    @Override
    public List<Node> operands() {
      return List.of(content, position);
    }

    @Override
    public Duration duration() {
      return Duration.NONE;
    }
  }

  /** {@code show} or {@code clear} with an effect; {@code draw} with one is not allowed. */
  record Transition(
      int id, Target target, Content content, Position position, Effect effect, Expression every)
      implements Drawing {
    @Override
    public <R> R accept(DrawingVisitor<R> visitor) {
      return visitor.transition(this);
    }

    @Override
    public List<Node> operands() {
      return List.of(content, position, every);
    }

    @Override
    public Duration duration() {
      return Duration.steps(effect.steps(target), every);
    }

    @Override
    public List<Claim> claims() {
      Claim leds = Claim.on(Claim.Kind.LEDS, target);
      return effect.dims() ? List.of(leds, Claim.on(Claim.Kind.BRIGHTNESS, target)) : List.of(leds);
    }

    @Override
    public Optional<Cleanup> cleanup() {
      return Optional.of(new Cleanup(Cleanup.Kind.DIMMING, target)).filter(unused -> effect.dims());
    }
  }

  /**
   * Shows or draws the content once for each delay, with its images at that frame. The delays are
   * all equal or all constant.
   */
  record Frames(
      int id,
      Target target,
      Content content,
      Position position,
      boolean adds,
      List<Expression> delays)
      implements Drawing {
    @Override
    public <R> R accept(DrawingVisitor<R> visitor) {
      return visitor.frames(this);
    }

    @Override
    public List<Node> operands() {
      return Stream.concat(Stream.<Node>of(content, position), delays.stream()).toList();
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
      Expression every)
      implements Drawing {
    @Override
    public <R> R accept(DrawingVisitor<R> visitor) {
      return visitor.scroll(this);
    }

    @Override
    public List<Node> operands() {
      return List.of(content, position, every);
    }

    @Override
    public Duration duration() {
      return Duration.steps(
          Duration.lengthPlus(target, content, direction, direction.span(target)), every);
    }
  }

  /** With {@code hardware}, all of the target's chips have planes and no other blink uses them. */
  record Blink(
      int id,
      Target target,
      Content first,
      Content second,
      Position position,
      boolean fast,
      Expression ms,
      boolean hardware)
      implements Drawing {
    @Override
    public <R> R accept(DrawingVisitor<R> visitor) {
      return visitor.blink(this);
    }

    @Override
    public List<Node> operands() {
      return List.of(first, second, position, ms);
    }

    @Override
    public Duration duration() {
      return Duration.steps(1, ms);
    }

    @Override
    public List<Claim> claims() {
      return List.of(Claim.on(Claim.Kind.LEDS, target), Claim.on(Claim.Kind.BLINK, target));
    }

    @Override
    public Optional<Cleanup> cleanup() {
      return Optional.of(new Cleanup(Cleanup.Kind.BLINK, target)).filter(unused -> hardware);
    }

    /** How long each content shows in a software blink. */
    public int phaseMs() {
      return fast ? 500 : 1000;
    }

    public Blink inSoftware() {
      return new Blink(id, target, first, second, position, fast, ms, false);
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
