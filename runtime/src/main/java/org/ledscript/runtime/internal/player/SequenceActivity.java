package org.ledscript.runtime.internal.player;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;

/** Activities one after another: the statements of a block, or the passes of a loop. */
final class SequenceActivity implements Activity {
  private final LongPredicate has;
  private final LongFunction<Activity> members;

  private long next;
  private Activity current = Activity.DONE;

  /**
   * @param members begins each, by its number from 0
   */
  SequenceActivity(LongPredicate has, LongFunction<Activity> members) {
    this.has = has;
    this.members = members;
  }

  @Override
  public boolean advance(Track track) {
    while (current.advance(track)) {
      if (!has.test(next)) {
        return true;
      }
      current = members.apply(next++);
    }
    return false;
  }

  @Override
  public void describe(List<Object> state) {
    state.add(next);
    current.describe(state);
  }

  @Override
  public List<Activity> children() {
    return List.of(current);
  }
}
