package org.ledscript.runtime.internal.player;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ledscript.runtime.internal.model.program.Leaf;

/** The flags that firmware takes, and the pauses in which it can answer. */
final class Signals {
  private final BitSet raised = new BitSet();
  private final boolean lockstep;

  /** For each signal, the tick in which it last paused. */
  private final long[] askedAt;

  private long tickMs;

  /**
   * In lockstep, a signal holds its track for the rest of a round: all else that the instant has.
   */
  private long round;

  private boolean holding;
  private boolean asking;

  Signals(int count, boolean lockstep) {
    this.lockstep = lockstep;
    askedAt = new long[count];
  }

  void start(long nowMs) {
    Arrays.fill(askedAt, nowMs - 1);
    holding = false;
  }

  void beginTick(long nowMs) {
    tickMs = nowMs;
    asking = false;
  }

  /** Whether the firmware is to have its turn before any later round. */
  boolean isAsking() {
    return asking;
  }

  /** Lets go of the tracks that are held, and says whether there were any. */
  boolean endRound() {
    boolean held = holding;
    holding = false;
    round++;
    return held;
  }

  boolean take(int signal) {
    boolean was = raised.get(signal);
    raised.clear(signal);
    return was;
  }

  Activity raise(Leaf.Signal signal) {
    raised.set(signal.signal());
    return signal.pauses() ? new Pause(signal.signal()) : Activity.DONE;
  }

  /**
   * A track that is catching up asks only once for all the time that it is behind, or signals that
   * come faster than ticks would put it further and further back.
   */
  private boolean asks(int signal, long instant) {
    if (instant > askedAt[signal]) {
      askedAt[signal] = tickMs;
    }
    return askedAt[signal] == tickMs;
  }

  /** Holds a track until the next tick, while its time stands still. */
  private final class Pause implements Activity {
    private final int signal;
    private final long ownRound = round;
    private boolean begun;
    private long resumeMs = Long.MIN_VALUE;
    private long lag;

    Pause(int signal) {
      this.signal = signal;
    }

    @Override
    public boolean advance(Track track) {
      if (!begun && asks(signal, track.time())) {
        resumeMs = tickMs + 1;
        asking = true;
      }
      holding |= !begun;
      begun = true;
      lag = tickMs - track.time();
      return lockstep ? round != ownRound : track.clock().reached(resumeMs);
    }

    @Override
    public void describe(List<Object> state) {
      state.add(lag);
      for (long asked : askedAt) {
        state.add(Math.min(tickMs - asked, lag + 1));
      }
    }
  }
}
