package org.ledscript.runtime.internal.simulator.session;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.ledscript.runtime.internal.model.program.Duration;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.Engine;

/**
 * Decides whether an animation ends, by a trial run without chips. Once the last setting is in
 * force and has expired, a {@code while} that reads no variable never stops after it begins a pass.
 * One that does is given a fixed number of instants to stop in.
 */
final class TerminationCheck {
  private static final int MOST_INSTANTS = 200_000;

  private TerminationCheck() {}

  /** The settings are in order of time. */
  static boolean comes(Program program, int animation, int seed, List<Setting> settings)
      throws IOException {
    List<Statement> body = program.animations().get(animation).body();
    if (body.stream().anyMatch(TerminationCheck::neverEnds)) {
      return false;
    }
    return program.reachable(body).stream().noneMatch(TerminationCheck::mayNotEnd)
        || tryOut(program, animation, seed, new ArrayDeque<>(settings));
  }

  private static boolean neverEnds(Statement statement) {
    return statement instanceof Statement.Watch
        || (statement instanceof Statement.While loop && loop.condition().range().min() > 0)
        || (statement instanceof Leaf leaf && leaf.duration().bound() == Duration.Bound.ENDLESS)
        || ((statement instanceof Statement.Let || statement instanceof Statement.Parallel)
            && statement.blocks().stream()
                .flatMap(List::stream)
                .anyMatch(TerminationCheck::neverEnds));
  }

  private static boolean mayNotEnd(Statement statement) {
    return statement instanceof Statement.While
        || neverEnds(statement)
        || (statement instanceof Leaf leaf && leaf.duration().bound() == Duration.Bound.AT_LEAST);
  }

  private static boolean tryOut(Program program, int animation, int seed, Deque<Setting> settings)
      throws IOException {
    int spareSignal = program.signals().size();
    boolean decidable = !program.needsLockstep();
    Engine engine =
        new Engine(
            marked(program, new Leaf.Signal(-1, spareSignal, false)),
            (chain, control, bytes) -> {});
    engine.seed(seed);
    engine.start(animation, 0);
    int instants = 0;
    for (long now = 0; now <= Playback.LAST_MS; ) {
      Playback.stopIfInterrupted();
      while (!settings.isEmpty() && settings.getFirst().ms() <= now) {
        settings.removeFirst().applyTo(engine.inputs());
      }
      long wait = engine.tick(now);
      boolean goesRound = engine.take(spareSignal);
      boolean stuck = wait == Engine.IDLE || (decidable ? goesRound : ++instants > MOST_INSTANTS);
      if (!engine.running() || (stuck && settings.isEmpty())) {
        break;
      }
      now += settings.isEmpty() ? wait : Math.min(wait, settings.getFirst().ms() - now);
    }
    return !engine.running();
  }

  /**
   * The program with a signal wherever it may go round for ever, and no refresh to hide that it is
   * idle.
   */
  private static Program marked(Program program, Statement mark) {
    return program
        .withoutRefresh()
        .rewritten(
            statement -> {
              if (statement instanceof Leaf && neverEnds(statement)) {
                return new Leaf.WaitUntil(statement.id(), Expression.ZERO);
              }
              return statement instanceof Statement.While
                  ? statement.withBlocks(
                      body -> Stream.concat(Stream.of(mark), body.stream()).toList())
                  : statement;
            });
  }
}
