package org.ledscript.runtime.internal.player;

import java.util.List;
import java.util.function.BooleanSupplier;

/** {@code until}, once its condition was false at the start. */
final class UntilActivity implements Activity {
  private final BooleanSupplier condition;
  private final boolean readsRun;
  private final Activity body;
  private final Runnable abandon;
  private boolean begun;
  private long beganMs;

  /**
   * @param readsRun whether statements can change the condition. It is then heeded no sooner than 1
   *     ms after the start, or two blocks could abandon each other for ever at one instant
   */
  UntilActivity(BooleanSupplier condition, boolean readsRun, Activity body, Runnable abandon) {
    this.condition = condition;
    this.readsRun = readsRun;
    this.body = body;
    this.abandon = abandon;
  }

  @Override
  public boolean advance(Track track) {
    if (!begun) {
      begun = true;
      beganMs = track.time();
    }
    if (!condition.getAsBoolean()) {
      return body.advance(track);
    }
    if (readsRun && !track.clock().reached(beganMs + 1)) {
      return false;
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
