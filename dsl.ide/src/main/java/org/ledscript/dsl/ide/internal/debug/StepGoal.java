package org.ledscript.dsl.ide.internal.debug;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ledscript.dsl.ide.internal.live.PlayableScript;
import org.ledscript.runtime.internal.player.ExecutionPoint;

/**
 * Where a step ends. It keeps to one line of execution, and follows that into and out of branches.
 */
record StepGoal(Kind kind, List<Integer> track, long depth, PlayableScript script)
    implements Predicate<ExecutionPoint> {
  enum Kind {
    INTO,
    OVER,
    OUT
  }

  static StepGoal from(Kind kind, ExecutionPoint point, PlayableScript script) {
    return new StepGoal(kind, point.track(), depth(point, script), script);
  }

  @Override
  public boolean test(ExecutionPoint point) {
    return follows(point)
        && switch (kind) {
          case INTO -> true;
          case OVER -> depth(point, script) <= depth;
          case OUT -> depth > 0 ? depth(point, script) < depth : shared(point) < track.size();
        };
  }

  /**
   * Where two tracks part, another branch of the same parallel is not this one; a later parallel
   * is.
   */
  boolean follows(ExecutionPoint point) {
    return shared(point) % 2 == 0;
  }

  private int shared(ExecutionPoint point) {
    List<Integer> other = point.track();
    int same = 0;
    while (same < Math.min(track.size(), other.size()) && track.get(same).equals(other.get(same))) {
      same++;
    }
    return same;
  }

  private static long depth(ExecutionPoint point, PlayableScript script) {
    return plays(point, script).count();
  }

  /** The {@code play}s that it is inside, the innermost first. */
  static Stream<ExecutionPoint> plays(ExecutionPoint point, PlayableScript script) {
    return point.chain().stream()
        .skip(1)
        .filter(outer -> script.isPlay(outer.statement()) && script.isStopPoint(outer));
  }
}
