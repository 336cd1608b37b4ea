package org.ledscript.runtime.internal.player;

import java.util.List;
import java.util.function.BooleanSupplier;

/** {@code wait until}, once its condition was false at the start. */
final class WaitUntilActivity implements Activity {
  private final BooleanSupplier condition;
  private boolean seen;

  WaitUntilActivity(BooleanSupplier condition) {
    this.condition = condition;
  }

  @Override
  public boolean advance(Track track) {
    if (!seen && condition.getAsBoolean()) {
      seen = true;
      track.hold(Math.max(1, -track.lead()));
    }
    return seen && track.isDue();
  }

  @Override
  public void describe(List<Object> state) {
    state.add(seen);
  }
}
