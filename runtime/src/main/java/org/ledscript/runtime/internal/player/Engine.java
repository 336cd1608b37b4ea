package org.ledscript.runtime.internal.player;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.Bus;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;
import org.ledscript.runtime.internal.player.draw.InputState;

/** Plays the animations of a program on a bus. It never blocks, and is not thread-safe. */
public final class Engine {
  /** What {@link #tick} returns when nothing is timed. */
  public static final long IDLE = Long.MAX_VALUE;

  private final Program program;
  private final Bus bus;
  private final InputState inputs;
  private final Signals signals;
  private final Freshness freshness;
  private final boolean lockstep;
  private int seed;
  private Consumer<ExecutionPoint> listener = point -> {};
  private @Nullable AnimationRun run;

  public Engine(Program program, Bus bus) {
    this.program = program;
    this.bus = bus;
    this.lockstep = program.needsLockstep();
    this.signals = new Signals(program.signals().size(), lockstep);
    this.freshness = new Freshness(program.expiries());
    this.inputs = new InputState(program.inputs());
  }

  public InputState inputs() {
    return inputs;
  }

  /** The variables as they stand; before a start, as they will begin. */
  public InputState variables() {
    return run == null ? new InputState(program.variables()) : run.variables();
  }

  /** The present value of an expression that reads no local. Nothing is lit before a start. */
  public int evaluate(Expression expression) {
    return (run == null
            ? new ExpressionEvaluator(
                inputs, new RunState(program, inputs, freshness, signals, seed, 0))
            : run.values())
        .of(expression);
  }

  /** Chooses the sequence of random numbers that each later start begins. It is 0 at first. */
  public void seed(int value) {
    seed = value;
  }

  /** Begins on a dark picture at the declared brightness. The next update assumes nothing. */
  public void start(int animation, long nowMs) {
    RunState state = new RunState(program, inputs, freshness, signals, seed, nowMs);
    state.listen(listener);
    run = new AnimationRun(state, animation, lockstep, nowMs);
  }

  /**
   * Catches up with the clock and sends one update. After a failure, the next sends everything.
   *
   * @return the milliseconds until it is next due, never 0, or {@link #IDLE}
   */
  public long tick(long nowMs) throws IOException {
    if (run == null) {
      return IDLE;
    }
    long due = run.advance(nowMs);
    run.sendTo(bus);
    return due == IDLE ? IDLE : due - nowMs;
  }

  /** Whether an animation has been started and has not ended. */
  public boolean running() {
    return run != null && run.running();
  }

  /** Whether the signal was raised since it was last taken. */
  public boolean take(int signal) {
    return signals.take(signal);
  }

  /**
   * A value that is equal at two instants only if, with the same inputs, the same pulses follow
   * both. It finds the loop of a flat table. Call it directly after a tick.
   */
  public Object state() {
    return run == null ? List.of() : run.state();
  }

  /** The part of {@link #state} that says how far the statements have come. It costs little. */
  public Object place() {
    return run == null ? List.of() : run.place();
  }

  /** The counted loops among {@link #active}. */
  public List<LoopProgress> loops() {
    return run == null ? List.of() : run.loops();
  }

  /** The statements that have begun and not ended, on all tracks, each before those inside it. */
  public List<Statement> active() {
    return points().stream().map(ExecutionPoint::statement).toList();
  }

  /** The same, with where each runs. */
  public List<ExecutionPoint> points() {
    return run == null ? List.of() : run.points();
  }

  /**
   * Tells of each statement of later runs before it begins. If the listener throws, the run can
   * still be read and {@link #flush flushed}, but not go on.
   */
  public void listen(Consumer<ExecutionPoint> beforeStatement) {
    listener = beforeStatement;
  }

  /** Sends what has been drawn so far, in the middle of an instant. */
  public void flush() throws IOException {
    if (run != null) {
      run.update();
      run.sendTo(bus);
    }
  }
}
