package org.ledscript.runtime.internal.player;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ledscript.runtime.internal.model.program.Expiry;
import org.ledscript.runtime.internal.player.draw.InputState;

/** Which of the inputs that expire are fresh, and until when. It outlives a run, as inputs do. */
final class Freshness {
  private final List<Expiry> expiries;
  private final Map<Integer, Long> deadlines = new HashMap<>();

  Freshness(List<Expiry> expiries) {
    this.expiries = expiries;
  }

  /** Starts the time of each input whose setter was called before this tick. */
  void renew(InputState inputs, long nowMs) {
    for (Expiry expiry : expiries) {
      if (inputs.takeCall(expiry.input())) {
        deadlines.put(expiry.input(), nowMs + expiry.ms());
      }
    }
  }

  void expire(Clock clock) {
    deadlines.values().removeIf(clock::reached);
  }

  boolean isStale(int input) {
    return !deadlines.containsKey(input);
  }
}
