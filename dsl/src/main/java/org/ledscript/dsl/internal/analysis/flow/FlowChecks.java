package org.ledscript.dsl.internal.analysis.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;

/** The checks that follow paths through lowered animations. */
public final class FlowChecks {
  private FlowChecks() {}

  /**
   * Reports loops without a wait, branches that overlap, and too much work at one instant.
   *
   * @param animations those that were lowered whole, each after those that it plays
   * @return the places of the hardware blinks that must be done in software
   */
  public static Set<Span> check(Program program, List<Animation> animations, Context context) {
    StatementReporter places = new StatementReporter(context.sources(), context.reporter());
    List<Statement> statements = new ArrayList<>();
    animations.forEach(animation -> statements.addAll(within(animation.body())));
    ProgressCheck pace = new ProgressCheck(program, new ZeroTimePaths(program, statements), places);
    for (Animation animation : animations) {
      if (!pace.check(animation)) {
        return Set.of();
      }
    }
    OverlapCheck overlaps = new OverlapCheck(program, places);
    for (Statement statement : statements) {
      if (statement instanceof Statement.Parallel parallel) {
        overlaps.check(parallel);
      }
    }
    return overlaps.rivalBlinks();
  }

  /** The statements of a block at any depth, in the order written, and not through {@code play}. */
  static List<Statement> within(List<Statement> block) {
    List<Statement> found = new ArrayList<>();
    collect(block, found);
    return found;
  }

  private static void collect(List<Statement> block, List<Statement> found) {
    for (Statement statement : block) {
      found.add(statement);
      statement.blocks().forEach(inner -> collect(inner, found));
    }
  }
}
