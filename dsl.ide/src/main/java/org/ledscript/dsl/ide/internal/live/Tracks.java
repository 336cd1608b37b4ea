package org.ledscript.dsl.ide.internal.live;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.ExecutionPoint;

/**
 * The lines of execution of a run: the animation's own, and one for each branch that has not ended.
 */
public final class Tracks {
  private Tracks() {}

  /** The innermost statement of each, by {@link ExecutionPoint#track}, outer ones first. */
  public static Map<List<Integer>, ExecutionPoint> of(RewindableRun run) {
    Map<List<Integer>, ExecutionPoint> tracks = new LinkedHashMap<>();
    run.playback().engine().points().forEach(point -> tracks.put(point.track(), point));
    run.stoppedAt()
        .ifPresent(
            stop -> {
              tracks.put(stop.track(), stop);
              stop.chain().forEach(point -> addBranchesNotBegun(point, run, tracks));
            });
    return tracks;
  }

  /** A stop in the first turn of one branch comes before the later ones have had theirs. */
  private static void addBranchesNotBegun(
      ExecutionPoint point, RewindableRun run, Map<List<Integer>, ExecutionPoint> tracks) {
    ExecutionPoint outer = point.outer();
    if (outer != null
        && outer.statement() instanceof Statement.Parallel parallel
        && run.beganInThisInstant(outer)) {
      for (int branch = point.branch() + 1; branch < parallel.branches().size(); branch++) {
        ExecutionPoint first =
            new ExecutionPoint(
                parallel.branches().get(branch).get(0), outer.values(), outer, branch);
        tracks.putIfAbsent(first.track(), first);
      }
    }
  }
}
