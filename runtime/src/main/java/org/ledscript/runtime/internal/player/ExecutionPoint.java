package org.ledscript.runtime.internal.player;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;

/**
 * A statement that is running, or about to, and all that it runs inside.
 *
 * @param values with the locals that it sees
 * @param branch its branch of the {@code parallel} that is directly outside it, or else -1
 */
public record ExecutionPoint(
    Statement statement, ExpressionEvaluator values, @Nullable ExecutionPoint outer, int branch) {
  /** This point, and then each that it is inside. */
  public List<ExecutionPoint> chain() {
    List<ExecutionPoint> chain = new ArrayList<>();
    for (ExecutionPoint point = this; point != null; point = point.outer) {
      chain.add(point);
    }
    return chain;
  }

  /**
   * Names its line of execution: the id of each enclosing {@code parallel} and its branch,
   * outermost first.
   */
  public List<Integer> track() {
    List<Integer> track = outer == null ? new ArrayList<>() : outer.track();
    if (outer != null && branch >= 0) {
      track.addAll(List.of(outer.statement.id(), branch));
    }
    return track;
  }
}
