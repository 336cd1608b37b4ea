package org.ledscript.runtime.internal.player;

import java.util.List;
import java.util.function.BooleanSupplier;

/** {@code until}, once its condition was false at the start. */
final class UntilActivity implements Activity {
  private final BooleanSupplier condition;
  private final Activity body;
  private final Runnable abandon;

  UntilActivity(BooleanSupplier condition, Activity body, Runnable abandon) {
    this.condition = condition;
    this.body = body;
    this.abandon = abandon;
  }

  @Override
  public boolean advance(Track track) {
    if (!condition.getAsBoolean()) {
      return body.advance(track);
    }
    abandon.run();
    track.catchUp();
    return true;
  }

  @Override
  public void describe(List<Object> state) {
    body.describe(state);
  }

  @Override
  public List<Activity> children() {
    return List.of(body);
  }
}
