package org.ledscript.runtime.internal.model.program;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ledscript.runtime.internal.model.board.ChipId;

/**
 * A statement that runs no others. Each states what it reads, how long it takes and what it needs
 * to itself, and the analyses fold over that. Durations are milliseconds, and never negative.
 */
public sealed interface Leaf extends Statement
    permits Drawing,
        Leaf.Brightness,
        Leaf.FadeTo,
        Leaf.Sleep,
        Leaf.LampTest,
        Leaf.Write,
        Leaf.Wait,
        Leaf.WaitUntil,
        Leaf.Signal,
        Leaf.Assign {
  @Override
  List<? extends Node> operands();

  Duration duration();

  /** The LEDs and chip state that it changes. */
  List<Claim> claims();

  /** The index of the variable that it sets. */
  default OptionalInt writes() {
    return OptionalInt.empty();
  }

  /** What must be undone if it is abandoned before its end. */
  default Optional<Cleanup> cleanup() {
    return Optional.empty();
  }

  /** Whether the player can hand control back in it, so that inputs can change. */
  default boolean pauses() {
    return !duration().phases().isEmpty();
  }

  <R> R accept(LeafVisitor<R> visitor);

  @Override
  default <R> R accept(Visitor<R> visitor) {
    return visitor.leaf(this);
  }

  @Override
  default Leaf withBlocks(UnaryOperator<List<Statement>> change) {
    return this;
  }

  /** For the players and the worst-case analysis; all else needs only what a leaf states. */
  interface LeafVisitor<R> {
    R drawing(Drawing drawing);

    R brightness(Brightness brightness);

    R fadeTo(FadeTo fade);

    R sleep(Sleep sleep);

    R lampTest(LampTest test);

    R write(Write write);

    R waitFor(Wait wait);

    R waitUntil(WaitUntil wait);

    R signal(Signal signal);

    R assign(Assign assign);
  }

  /** Sets the level of the target's chips. */
  record Brightness(int id, Target target, Expression level) implements Leaf {
    @Override
    public <R> R accept(LeafVisitor<R> visitor) {
      return visitor.brightness(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(level);
    }

    @Override
    public Duration duration() {
      return Duration.NONE;
    }

    @Override
    public List<Claim> claims() {
      return List.of(Claim.on(Claim.Kind.BRIGHTNESS, target));
    }
  }

  /** Moves each chip one level a step from its own. It has no steps if all are at the goal. */
  record FadeTo(int id, Target target, Expression level, Expression every) implements Leaf {
    @Override
    public <R> R accept(LeafVisitor<R> visitor) {
      return visitor.fadeTo(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(level, every);
    }

    @Override
    public Duration duration() {
      int farthest = Math.max(level.range().max(), 15 - level.range().min());
      return Duration.steps(farthest, every).as(Duration.Bound.AT_MOST);
    }

    @Override
    public List<Claim> claims() {
      return List.of(Claim.on(Claim.Kind.BRIGHTNESS, target));
    }
  }

  /** {@code sleep}, or {@code wake} if not asleep. */
  record Sleep(int id, Target target, boolean asleep) implements Leaf {
    @Override
    public <R> R accept(LeafVisitor<R> visitor) {
      return visitor.sleep(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of();
    }

    @Override
    public Duration duration() {
      return Duration.NONE;
    }

    @Override
    public List<Claim> claims() {
      return List.of(Claim.on(Claim.Kind.SLEEP, target));
    }
  }

  /** Lights every LED of the target's chips. */
  record LampTest(int id, Target target, Expression ms) implements Leaf {
    @Override
    public <R> R accept(LeafVisitor<R> visitor) {
      return visitor.lampTest(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(ms);
    }

    @Override
    public Duration duration() {
      return Duration.steps(1, ms);
    }

    @Override
    public List<Claim> claims() {
      return List.of(Claim.on(Claim.Kind.LAMP_TEST, target));
    }

    @Override
    public Optional<Cleanup> cleanup() {
      return Optional.of(new Cleanup(Cleanup.Kind.LAMP_TEST, target));
    }
  }

  /**
   * One raw register write to a run of a chain's ICs. On HCMS the address is the number of the
   * control word, and bit 7 of the value does not matter.
   */
  record Write(int id, int chain, int firstChip, int lastChip, int address, Expression value)
      implements Leaf {
    @Override
    public <R> R accept(LeafVisitor<R> visitor) {
      return visitor.write(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(value);
    }

    @Override
    public Duration duration() {
      return Duration.NONE;
    }

    @Override
    public List<Claim> claims() {
      return List.of(new Claim(Claim.Kind.REGISTER, Optional.empty(), chips()));
    }

    public List<ChipId> chips() {
      return IntStream.rangeClosed(firstChip, lastChip)
          .mapToObj(index -> new ChipId(chain, index))
          .toList();
    }
  }

  /** Lets time pass. */
  record Wait(int id, Expression ms) implements Leaf {
    @Override
    public <R> R accept(LeafVisitor<R> visitor) {
      return visitor.waitFor(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(ms);
    }

    @Override
    public Duration duration() {
      return Duration.steps(1, ms);
    }

    @Override
    public List<Claim> claims() {
      return List.of();
    }
  }

  /** Tests its condition at each tick. Takes 1 ms if that holds already. */
  record WaitUntil(int id, Expression condition) implements Leaf {
    @Override
    public <R> R accept(LeafVisitor<R> visitor) {
      return visitor.waitUntil(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(condition);
    }

    @Override
    public Duration duration() {
      return Duration.steps(1, new Expression.Constant(1)).as(Duration.Bound.AT_LEAST);
    }

    @Override
    public List<Claim> claims() {
      return List.of();
    }
  }

  /**
   * Raises the signal with this index.
   *
   * @param pauses whether what follows waits for the next tick, so that firmware can answer. The
   *     script's time stands still meanwhile
   */
  record Signal(int id, int signal, boolean pauses) implements Leaf {
    @Override
    public <R> R accept(LeafVisitor<R> visitor) {
      return visitor.signal(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of();
    }

    @Override
    public Duration duration() {
      return Duration.NONE;
    }

    @Override
    public List<Claim> claims() {
      return List.of();
    }
  }

  /** Sets a variable, or an item of one, clamped to its range. The index of a single value is 0. */
  record Assign(int id, int variable, Expression index, Expression value) implements Leaf {
    @Override
    public <R> R accept(LeafVisitor<R> visitor) {
      return visitor.assign(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(index, value);
    }

    @Override
    public Duration duration() {
      return Duration.NONE;
    }

    @Override
    public List<Claim> claims() {
      return List.of();
    }

    @Override
    public OptionalInt writes() {
      return OptionalInt.of(variable);
    }
  }
}
