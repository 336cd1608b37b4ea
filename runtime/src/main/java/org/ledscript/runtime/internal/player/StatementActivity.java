package org.ledscript.runtime.internal.player;

import java.util.List;
import org.ledscript.runtime.internal.model.program.Statement;

/** Names the statement that an activity is the rest of. */
record StatementActivity(Statement statement, Activity rest) implements Activity {
  @Override
  public boolean advance(Track track) {
    return rest.advance(track);
  }

  @Override
  public void describe(List<Object> state) {
    rest.describe(state);
  }

  @Override
  public List<Activity> children() {
    return List.of(rest);
  }
}
