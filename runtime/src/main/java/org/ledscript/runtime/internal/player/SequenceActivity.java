package org.ledscript.runtime.internal.player;

import java.util.List;
import java.util.function.LongFunction;
import org.ledscript.runtime.internal.model.program.Statement;

/** Activities one after another: the statements of a block, or the passes of a counted loop. */
final class SequenceActivity implements Activity {
  private final long count;
  private final LongFunction<Activity> members;
  private long next;
  private Activity current = Activity.DONE;

  /**
   * @param members begins each, by its number from 0
   */
  SequenceActivity(long count, LongFunction<Activity> members) {
    this.count = count;
    this.members = members;
  }

  @Override
  public boolean advance(Track track) {
    while (current.advance(track)) {
      if (next >= count) {
        return true;
      }
      // A debugger may look at the activities while the next one begins.
      current = Activity.DONE;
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

  LoopProgress progress(Statement loop) {
    return new LoopProgress(loop, next, count - next);
  }
}
