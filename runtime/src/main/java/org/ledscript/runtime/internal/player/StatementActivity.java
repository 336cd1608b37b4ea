package org.ledscript.runtime.internal.player;

import java.util.List;

/**
 * Names the statement that an activity is the rest of.
 *
 * @param latched what it read of variables, random numbers and the picture as it began
 */
record StatementActivity(ExecutionPoint point, List<Object> latched, Activity rest)
    implements Activity {
  @Override
  public boolean advance(Track track) {
    return rest.advance(track);
  }

  @Override
  public void describe(List<Object> state) {
    state.addAll(latched);
    rest.describe(state);
  }

  @Override
  public List<Activity> children() {
    return List.of(rest);
  }
}
