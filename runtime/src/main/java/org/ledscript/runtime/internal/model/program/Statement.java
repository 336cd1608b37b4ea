package org.ledscript.runtime.internal.model.program;

import java.util.List;

/**
 * One instruction. Durations are milliseconds and never negative; a step lasts at least one. A
 * statement reads its expressions and content once, when it begins.
 */
public sealed interface Statement {
  /** The statement lists directly inside this one. */
  default List<List<Statement>> blocks() {
    return List.of();
  }

  /** A statement that changes the picture within its target. */
  sealed interface Drawing extends Statement {
    Target target();
  }

  /** {@code show}; {@code draw} if it adds; {@code clear} if the content has no pieces. */
  record Show(Target target, Content content, Position position, boolean adds) implements Drawing {}

  /** {@code show} or {@code clear} with an effect; {@code draw} with one is not allowed. */
  record Transition(
      Target target, Content content, Position position, Effect effect, Expression every)
      implements Drawing {}

  /**
   * Shows or draws the content once for each delay, with its images at that frame. The delays are
   * all equal or all constant.
   */
  record Frames(
      Target target, Content content, Position position, boolean adds, List<Expression> delays)
      implements Drawing {}

  /** Flips every LED of the target. */
  record Invert(Target target) implements Drawing {}

  /** The position counts across the direction of travel only. */
  record Scroll(
      Target target, Content content, Position position, Direction direction, Expression every)
      implements Drawing {}

  /** With {@code hardware}, all of the target's chips have planes and no other blink uses them. */
  record Blink(
      Target target,
      Content first,
      Content second,
      Position position,
      boolean fast,
      Expression duration,
      boolean hardware)
      implements Drawing {
    /** How long each content shows in a software blink. */
    public int phaseMs() {
      return fast ? 500 : 1000;
    }
  }

  /**
   * The three numbers are on one scale, {@code high > low}, and {@code (high - low) * size} fits in
   * 32 bits. The value is clamped to them first.
   */
  record Bar(Target target, Expression value, Expression low, Expression high, Direction direction)
      implements Drawing {}

  /** Sets the level of the target's chips. */
  record Brightness(Target target, Expression level) implements Statement {}

  /** Starts from the level of the target's first chip. It has no steps if that is the goal. */
  record FadeTo(Target target, Expression level, Expression every) implements Statement {}

  /** {@code sleep}, or {@code wake} if not asleep. */
  record Sleep(Target target, boolean asleep) implements Statement {}

  /** Lights every LED of the target's chips. */
  record LampTest(Target target, Expression duration) implements Statement {}

  /**
   * One raw register write to a run of a chain's ICs. On HCMS the address is the number of the
   * control word, and bit 7 of the value does not matter.
   */
  record Write(int chain, int firstChip, int lastChip, int address, Expression value)
      implements Statement {}

  /** Lets time pass. */
  record Wait(Expression duration) implements Statement {}

  /** Takes 1 ms if the condition holds already. */
  record WaitUntil(Expression condition) implements Statement {}

  /** Raises the signal with this index. */
  record Signal(int signal) implements Statement {}

  /** Runs the animation with this index to its end. No animation reaches itself. */
  record Play(int animation) implements Statement {}

  /** A statement with one block. */
  sealed interface Compound extends Statement {
    List<Statement> body();

    @Override
    default List<List<Statement>> blocks() {
      return List.of(body());
    }
  }

  /** Takes no time and skips its block if the condition holds already. */
  record Until(Expression condition, List<Statement> body) implements Compound {}

  /** A count of 0 or less skips the block. */
  record Repeat(Expression count, List<Statement> body) implements Compound {}

  /** Counts up or down, both ends included. The id is unique in the program. */
  record For(int id, String name, Expression from, Expression to, List<Statement> body)
      implements Compound {}

  /** {@code while}; {@code forever} has the condition 1. Every pass takes time. */
  record While(Expression condition, List<Statement> body) implements Compound {}

  /** Runs one of its blocks. */
  record If(Expression condition, List<Statement> then, List<Statement> otherwise)
      implements Statement {
    @Override
    public List<List<Statement>> blocks() {
      return List.of(then, otherwise);
    }
  }

  /** Runs the branches side by side and ends with the last. */
  record Parallel(List<List<Statement>> branches) implements Statement {
    @Override
    public List<List<Statement>> blocks() {
      return branches;
    }
  }
}
