package org.ledscript.dsl.internal.generate.flat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.LoopProgress;

/**
 * Foresees that a long counted loop will overflow the table, so that nobody waits while it does. It
 * judges only loops that make no choices and that nothing can cut short, and leaves a margin.
 */
final class LoopForecast {
  private static final double FIRST_LOOK = 1.0 / 256;
  private static final double REPEAT_MARGIN = 1.25;

  /** Wider, as each pass has another number to show. */
  private static final double FOR_MARGIN = 2;

  private final Program program;
  private TableSize earlierSize = TableSize.NOTHING;
  private List<LoopProgress> earlierLoops = List.of();

  LoopForecast(Program program) {
    this.program = program;
  }

  /** The least that the run will come to. It looks each time that the run has doubled. */
  TableSize least(Run run) {
    TableSize size = run.size();
    if (size.share() < Math.max(FIRST_LOOK, 2 * earlierSize.share())) {
      return TableSize.NOTHING;
    }
    TableSize rest =
        run.active().stream().anyMatch(LoopForecast::interrupts)
            ? TableSize.NOTHING
            : rest(run, size.minus(earlierSize));
    earlierSize = size;
    earlierLoops = run.loops();
    return rest;
  }

  /** The outermost loop that has moved on since the last look gives the size of a pass. */
  private TableSize rest(Run run, TableSize growth) {
    List<LoopProgress> loops = run.loops();
    for (int i = 0; i < Math.min(loops.size(), earlierLoops.size()); i++) {
      LoopProgress now = loops.get(i);
      long passes = now.begun() - earlierLoops.get(i).begun();
      if (now.loop().id() != earlierLoops.get(i).loop().id()) {
        break;
      }
      if (passes > 0) {
        double margin = now.loop() instanceof Statement.For ? FOR_MARGIN : REPEAT_MARGIN;
        return isUniform(now.loop()) && !hasNeighbour(now.loop(), run.active())
            ? growth.times(now.left() / (passes + 1.0) / margin)
            : TableSize.NOTHING;
      }
    }
    return TableSize.NOTHING;
  }

  private boolean isUniform(Statement loop) {
    return program.reachable(List.of(loop)).stream()
        .noneMatch(
            each ->
                interrupts(each)
                    || each instanceof Statement.If
                    || each instanceof Statement.While
                    || each instanceof Leaf.Assign);
  }

  private static boolean interrupts(Statement statement) {
    return statement instanceof Statement.Until || statement instanceof Statement.During;
  }

  /** Whether a branch runs beside the loop, which may account for the growth and then end. */
  private boolean hasNeighbour(Statement loop, List<Statement> active) {
    Set<Integer> inside =
        program.reachable(List.of(loop)).stream().map(Statement::id).collect(Collectors.toSet());
    return active.stream()
        .anyMatch(each -> each instanceof Statement.Parallel && !inside.contains(each.id()));
  }
}
