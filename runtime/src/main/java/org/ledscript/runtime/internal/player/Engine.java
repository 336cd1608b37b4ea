package org.ledscript.runtime.internal.player;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.Bus;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.player.draw.InputState;

/** Plays the animations of a program on a bus. It never blocks, and is not thread-safe. */
public final class Engine {
  /** What {@link #tick} returns when nothing is timed. */
  public static final long IDLE = Long.MAX_VALUE;

  private final Program program;
  private final Bus bus;
  private final InputState inputs;
  private final BitSet signals = new BitSet();
  private @Nullable AnimationRun performance;

  public Engine(Program program, Bus bus) {
    this.program = program;
    this.bus = bus;
    this.inputs = new InputState(program.inputs());
  }

  public InputState inputs() {
    return inputs;
  }

  /** Begins on a dark picture at the declared brightness. The next update assumes nothing. */
  public void start(int animation, long nowMs) {
    performance = new AnimationRun(program, animation, inputs, signals, nowMs);
  }

  /**
   * Catches up with the clock and sends one update. After a failure, the next sends everything.
   *
   * @return the milliseconds until it is next due, never 0, or {@link #IDLE}
   */
  public long tick(long nowMs) throws IOException {
    if (performance == null) {
      return IDLE;
    }
    long due = performance.advance(nowMs);
    performance.sendTo(bus);
    return due == IDLE ? IDLE : due - nowMs;
  }

  /** Whether an animation has been started and has not ended. */
  public boolean running() {
    return performance != null && performance.running();
  }

  /** Whether the signal was raised since it was last taken. */
  public boolean take(int signal) {
    boolean raised = signals.get(signal);
    signals.clear(signal);
    return raised;
  }

  /**
   * A value that is equal at two instants only if, with the same inputs, the same pulses follow
   * both. It finds the loop of a flat table. Call it directly after a tick.
   */
  public Object state() {
    return performance == null ? List.of() : performance.state();
  }

  /** The part of {@link #state} that says how far the statements have come. It costs little. */
  public Object place() {
    return performance == null ? List.of() : performance.place();
  }
}
