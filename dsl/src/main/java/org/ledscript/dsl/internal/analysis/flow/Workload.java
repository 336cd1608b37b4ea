package org.ledscript.dsl.internal.analysis.flow;

/**
 * Bounds on what some statements ask of the player. The first four count statements that run
 * without time passing.
 *
 * @param through on a way from start to end, or {@link #NO_WAY} if they always take time
 * @param head from their start
 * @param tail up to their end
 * @param peak anywhere
 * @param tracks the branches and {@code until} blocks that run at once
 */
record Workload(long through, long head, long tail, long peak, long tracks) {
  static final Workload NOTHING = new Workload(0, 0, 0, 0, 0);
  static final Workload ONE = new Workload(1, 1, 1, 1, 0);

  private static final long NO_WAY = Long.MIN_VALUE / 4;

  Workload {
    through = through < 0 ? NO_WAY : through;
  }

  Workload takingTime() {
    return new Workload(NO_WAY, head, tail, peak, tracks);
  }

  Workload then(Workload next) {
    return new Workload(
        through + next.through,
        Math.max(head, through + next.head),
        Math.max(next.tail, tail + next.through),
        Math.max(Math.max(peak, next.peak), tail + next.head),
        Math.max(tracks, next.tracks));
  }

  Workload or(Workload other) {
    return new Workload(
        Math.max(through, other.through),
        Math.max(head, other.head),
        Math.max(tail, other.tail),
        Math.max(peak, other.peak),
        Math.max(tracks, other.tracks));
  }

  Workload beside(Workload other) {
    return new Workload(
        through + other.through,
        head + other.head,
        tail + other.tail,
        peak + other.peak,
        tracks + other.tracks);
  }

  /** So many passes, none of which need take time. */
  Workload times(long count) {
    long more = Math.max(0, through) * (count - 1);
    return new Workload(
        through + more,
        head + more,
        tail + more,
        count > 1 ? Math.max(peak, tail + head + more - Math.max(0, through)) : peak,
        tracks);
  }

  Workload withTracks(long count) {
    return new Workload(through, head, tail, peak, count);
  }
}
