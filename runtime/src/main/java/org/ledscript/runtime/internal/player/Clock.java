package org.ledscript.runtime.internal.player;

/** The instant that is being played, and the earliest later one that anything waits for. */
final class Clock {
  private long now;
  private long nextDue;

  void set(long nowMs) {
    now = nowMs;
    nextDue = Engine.IDLE;
  }

  long now() {
    return now;
  }

  long nextDue() {
    return nextDue;
  }

  /** Whether the instant has come. If not, the player will ask to be called by then. */
  boolean reached(long instant) {
    if (instant > now) {
      nextDue = Math.min(nextDue, instant);
    }
    return instant <= now;
  }
}
