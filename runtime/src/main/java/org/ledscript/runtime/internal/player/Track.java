package org.ledscript.runtime.internal.player;

/** The time of one line of execution. It lags behind the clock while a late tick catches up. */
final class Track {
  private final Clock clock;
  private long time;

  Track(Clock clock, long time) {
    this.clock = clock;
    this.time = time;
  }

  Track fork() {
    return new Track(clock, time);
  }

  /** Goes on from the end of a branch, if that is later. */
  void join(Track branch) {
    time = Math.max(time, branch.time);
  }

  void hold(long durationMs) {
    assert durationMs >= 0;
    time += durationMs;
  }

  /** Goes on from the present tick, at which a condition was seen to hold. */
  void catchUp() {
    time = clock.now();
  }

  boolean isDue() {
    return clock.reached(time);
  }

  /** The milliseconds from the present tick to this track's time. */
  long lead() {
    return time - clock.now();
  }

  long time() {
    return time;
  }

  Clock clock() {
    return clock;
  }
}
