package org.ledscript.runtime.internal.player;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code during}. It relies on the clock stopping at every instant that is due. */
final class DuringActivity implements Activity {
  private final int durationMs;
  private final Runnable abandon;
  private Activity body;
  private @Nullable Track bodyTrack;
  private long lead;

  DuringActivity(int durationMs, Activity body, Runnable abandon) {
    this.durationMs = durationMs;
    this.body = body;
    this.abandon = abandon;
  }

  @Override
  public boolean advance(Track track) {
    if (bodyTrack == null) {
      bodyTrack = track.fork();
      track.hold(durationMs);
    }
    if (track.isDue()) {
      abandon.run();
      return true;
    }
    lead = track.lead();
    if (body.advance(bodyTrack)) {
      body = Activity.DONE;
    }
    return false;
  }

  @Override
  public void describe(List<Object> state) {
    state.add(lead);
    body.describe(state);
  }

  @Override
  public List<Activity> children() {
    return List.of(body);
  }
}
