package org.ledscript.runtime.internal.player;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * {@code parallel}. Each branch runs up to the clock before the next has its turn. Where they share
 * anything, the clock stops at each instant.
 */
final class ParallelActivity implements Activity {
  private record Branch(int number, Activity activity, Track track) {}

  private final List<Activity> activities;
  private @Nullable List<Branch> running;

  ParallelActivity(List<Activity> activities) {
    this.activities = activities;
  }

  @Override
  public boolean advance(Track track) {
    if (running == null) {
      running = new ArrayList<>();
      for (Activity activity : activities) {
        running.add(new Branch(running.size(), activity, track.fork()));
      }
    }
    for (Iterator<Branch> branches = running.iterator(); branches.hasNext(); ) {
      Branch branch = branches.next();
      if (branch.activity.advance(branch.track)) {
        track.join(branch.track);
        branches.remove();
      }
    }
    return running.isEmpty();
  }

  @Override
  public void describe(List<Object> state) {
    for (Branch branch : Objects.requireNonNull(running)) {
      state.add("branch " + branch.number);
      branch.activity.describe(state);
    }
  }

  @Override
  public List<Activity> children() {
    return running == null ? List.of() : running.stream().map(Branch::activity).toList();
  }
}
