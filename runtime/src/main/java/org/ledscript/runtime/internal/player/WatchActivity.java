package org.ledscript.runtime.internal.player;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Watched;

/** {@code watch}. */
final class WatchActivity implements Activity {
  private final RunState run;
  private final Watched watched;
  private final Supplier<Activity> body;
  private @Nullable Activity pass;
  private @Nullable List<Object> inputsSeen;
  private List<List<Object>> variablesSeen = List.of();
  private long beganMs;

  WatchActivity(RunState run, Watched watched, Supplier<Activity> body) {
    this.run = run;
    this.watched = watched;
    this.body = body;
  }

  @Override
  public boolean advance(Track track) {
    if (pass == null && inputsSeen != null) {
      if (!isDue(track.clock())) {
        return false;
      }
      track.catchUp();
    }
    do {
      if (pass == null) {
        inputsSeen = inputs();
        variablesSeen = variables();
        beganMs = track.time();
        pass = body.get();
      }
      if (!pass.advance(track)) {
        return false;
      }
      pass = null;
    } while (isDue(track.clock()));
    return false;
  }

  /** A change of a variable starts one pass an instant at most, as the block may make it itself. */
  private boolean isDue(Clock clock) {
    return !inputs().equals(inputsSeen)
        || (!variables().equals(variablesSeen) && clock.reached(beganMs + 1));
  }

  private List<Object> inputs() {
    return Stream.<Object>concat(
            watched.inputs().stream().map(run.inputs()::snapshot),
            watched.expiring().stream().map(run::isStale))
        .toList();
  }

  private List<List<Object>> variables() {
    return watched.variables().stream().map(run.variables()::snapshot).toList();
  }

  @Override
  public void describe(List<Object> state) {
    state.add(variablesSeen);
    children().forEach(child -> child.describe(state));
  }

  @Override
  public List<Activity> children() {
    return pass == null ? List.of() : List.of(pass);
  }
}
