package org.ledscript.runtime.internal.simulator.session;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.Engine;

/**
 * Decides whether an animation ends. Conditions read only inputs and the counters of enclosing
 * loops, so once the last setting is in force, a {@code while} that begins a pass never stops. A
 * rehearsal without chips watches for such a pass.
 */
final class TerminationCheck {
  private TerminationCheck() {}

  /** The settings are in order of time. */
  static boolean comes(Program program, int animation, List<Setting> settings) throws IOException {
    List<Statement> body = program.animations().get(animation).body();
    if (body.stream()
        .anyMatch(
            each -> each instanceof Statement.While loop && loop.condition().range().min() > 0)) {
      return false;
    }
    return program.reachable(body).stream()
            .noneMatch(each -> each instanceof Statement.While || each instanceof Leaf.WaitUntil)
        || rehearse(program, animation, new ArrayDeque<>(settings));
  }

  private static boolean rehearse(Program program, int animation, Deque<Setting> settings)
      throws IOException {
    int spareSignal = program.signals().size();
    Engine engine =
        new Engine(
            watched(program, new Leaf.Signal(-1, spareSignal, false)),
            (chain, control, bytes) -> {});
    engine.start(animation, 0);
    for (long now = 0; now <= Playback.LAST_MS; ) {
      Playback.stopIfInterrupted();
      while (!settings.isEmpty() && settings.getFirst().ms() <= now) {
        settings.removeFirst().applyTo(engine.inputs());
      }
      long wait = engine.tick(now);
      boolean stuck = engine.take(spareSignal) || wait == Engine.IDLE;
      if (!engine.running() || (stuck && settings.isEmpty())) {
        break;
      }
      now += settings.isEmpty() ? wait : Math.min(wait, settings.getFirst().ms() - now);
    }
    return !engine.running();
  }

  /** The program with a signal in each {@code while}, and no refresh to hide that it is idle. */
  private static Program watched(Program program, Statement passBegins) {
    return program
        .withoutRefresh()
        .rewritten(
            statement ->
                statement instanceof Statement.While
                    ? statement.withBlocks(
                        body -> Stream.concat(Stream.of(passBegins), body.stream()).toList())
                    : statement);
  }
}
