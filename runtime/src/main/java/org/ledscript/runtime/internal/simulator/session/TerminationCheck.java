package org.ledscript.runtime.internal.simulator.session;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.Engine;

/**
 * Decides whether an animation ends. Conditions read only inputs and the counters of enclosing
 * loops, so once the last setting is in force, a {@code while} that begins a pass never stops. A
 * rehearsal without chips watches for such a pass.
 */
final class TerminationCheck {
  private final Statement passBegins;

  private TerminationCheck(int spareSignal) {
    passBegins = new Statement.Signal(spareSignal);
  }

  /** The settings are in order of time. */
  static boolean comes(Program program, int animation, List<Setting> settings) throws IOException {
    List<Statement> body = program.animations().get(animation).body();
    if (body.stream()
        .anyMatch(
            each -> each instanceof Statement.While loop && loop.condition().range().min() > 0)) {
      return false;
    }
    return program.reachable(body).stream()
            .noneMatch(
                each -> each instanceof Statement.While || each instanceof Statement.WaitUntil)
        || rehearse(program, animation, new ArrayDeque<>(settings));
  }

  private static boolean rehearse(Program program, int animation, Deque<Setting> settings)
      throws IOException {
    int spareSignal = program.signals().size();
    Engine engine =
        new Engine(
            new TerminationCheck(spareSignal).watched(program), (chain, control, bytes) -> {});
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
  private Program watched(Program program) {
    List<Chain> chains = new ArrayList<>();
    for (Chain chain : program.board().chains()) {
      chains.add(
          new Chain(
              chain.name(),
              chain.parts(),
              chain.scanDigits(),
              chain.clockHz(),
              0,
              chain.electrics()));
    }
    return new Program(
        new Board(chains, program.board().displays()),
        program.inputs(),
        Stream.concat(program.signals().stream(), Stream.of("")).toList(),
        program.animations().stream()
            .map(each -> new Animation(each.name(), watched(each.body())))
            .toList());
  }

  private List<Statement> watched(List<Statement> block) {
    return block.stream().map(this::watched).toList();
  }

  private Statement watched(Statement statement) {
    if (statement instanceof Statement.While loop) {
      return new Statement.While(
          loop.condition(),
          Stream.concat(Stream.of(passBegins), watched(loop.body()).stream()).toList());
    } else if (statement instanceof Statement.Until until) {
      return new Statement.Until(until.condition(), watched(until.body()));
    } else if (statement instanceof Statement.Repeat repeat) {
      return new Statement.Repeat(repeat.count(), watched(repeat.body()));
    } else if (statement instanceof Statement.For loop) {
      return new Statement.For(
          loop.id(), loop.name(), loop.from(), loop.to(), watched(loop.body()));
    } else if (statement instanceof Statement.If choice) {
      return new Statement.If(
          choice.condition(), watched(choice.then()), watched(choice.otherwise()));
    } else if (statement instanceof Statement.Parallel parallel) {
      return new Statement.Parallel(parallel.branches().stream().map(this::watched).toList());
    }
    return statement;
  }
}
