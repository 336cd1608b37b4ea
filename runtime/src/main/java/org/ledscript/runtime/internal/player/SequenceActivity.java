package org.ledscript.runtime.internal.player;

import java.util.List;
import java.util.Objects;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Activities one after another: the statements of a block, or the passes of a loop. */
final class SequenceActivity implements Activity {
  /** Begins a member, by its number from 0, and returns null if it is over at once. */
  @FunctionalInterface
  interface Members {
    @Nullable Activity begin(long index);
  }

  private final LongPredicate has;
  private final Members members;
  private final boolean counted;
  private long next;
  private @Nullable Activity current;

  /**
   * @param counted false if all members are alike, so that their number is no part of the state
   */
  SequenceActivity(LongPredicate has, Members members, boolean counted) {
    this.has = has;
    this.members = members;
    this.counted = counted;
  }

  @Override
  public boolean advance(Track track) {
    while (current == null || current.advance(track)) {
      if (!has.test(next)) {
        return true;
      }
      current = members.begin(next++);
    }
    return false;
  }

  @Override
  public void describe(List<Object> state) {
    state.add(counted ? next : 0);
    Objects.requireNonNull(current).describe(state);
  }
}
