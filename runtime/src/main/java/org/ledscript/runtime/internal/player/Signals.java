package org.ledscript.runtime.internal.player;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ledscript.runtime.internal.model.program.Leaf;

/** The flags that firmware takes, and the pauses in which it can answer. */
final class Signals {
  private final BitSet raised = new BitSet();

  /** For each signal, the tick in which it last paused. */
  private final long[] askedAt;

  Signals(int count) {
    askedAt = new long[count];
  }

  void start(long nowMs) {
    Arrays.fill(askedAt, nowMs - 1);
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

  /** Holds a track until the next tick, while its time stands still. */
  private final class Pause implements Activity {
    private final int signal;
    private long resumeMs = Long.MIN_VALUE;
    private long lead;

    Pause(int signal) {
      this.signal = signal;
    }

    @Override
    public boolean advance(Track track) {
      Clock clock = track.clock();
      lead = track.lead();
      // A track that is catching up asks only once for all the time that it is behind, or signals
      // that come faster than ticks would put it further and further back.
      if (resumeMs == Long.MIN_VALUE
          && (clock.now() + lead > askedAt[signal] || askedAt[signal] == clock.now())) {
        askedAt[signal] = clock.now();
        resumeMs = clock.now() + 1;
      }
      return clock.reached(resumeMs);
    }

    @Override
    public void describe(List<Object> state) {
      state.add(lead);
    }
  }
}
