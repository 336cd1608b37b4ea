package org.ledscript.dsl.internal.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ledscript.runtime.internal.model.program.Binding;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.player.Engine;
import org.ledscript.runtime.internal.player.draw.InputState;

/**
 * Calls on a player, and the log of what the reference player made of them. Another implementation
 * that is given the same calls must write the same log.
 */
final class Session {
  sealed interface Call permits Start, Tick, Seed, Get, RandomInput {}

  record Start(int animation, long ms) implements Call {}

  record Tick(long ms) implements Call {}

  record Seed(int value) implements Call {}

  /** Reads a variable; an item may be one that its list lacks. */
  record Get(int variable, int item) implements Call {}

  private static final long WRAP = 1L << 32;

  private final Program program;
  private final boolean logsWaits;
  private final Engine engine;
  private final List<Call> calls = new ArrayList<>();
  private final StringBuilder log = new StringBuilder();

  private Session(Program program, boolean logsWaits) {
    this.program = program;
    this.logsWaits = logsWaits;
    engine =
        new Engine(program, (chain, control, bytes) -> log.append(pulse(chain, control, bytes)));
  }

  /** Every animation from its start, each tick on time. A flat table's waits may be longer. */
  static Session punctual(Program program, int ticks, boolean logsWaits) {
    Session session = new Session(program, logsWaits);
    for (int animation = 0; animation < program.animations().size(); animation++) {
      long now = WRAP - 300;
      session.start(animation, now);
      long wait = 0;
      for (int i = 0; i < ticks && wait != Engine.IDLE; i++) {
        now += wait;
        wait = session.tick(now);
      }
    }
    return session;
  }

  /**
   * Ticks that come early, on time and late, across the wrap of 32 bits, with new inputs and
   * restarts.
   */
  static Session erratic(Program program, long seed, int ticks) {
    Dice dice = new Dice(seed);
    Session session = new Session(program, true);
    long now = WRAP - dice.between(1, 2000);
    session.tick(now);
    session.get(dice);
    session.start(program.animations().size() - 1, now);
    for (int i = 0; i < ticks; i++) {
      while (!program.inputs().isEmpty() && dice.oneIn(3)) {
        session.assign(RandomInput.of(program, dice, false));
      }
      long wait = session.tick(now);
      if (dice.oneIn(4)) {
        session.get(dice);
      }
      now +=
          wait == Engine.IDLE
              ? dice.between(0, 50)
              : dice.oneIn(5)
                  ? dice.between(0, dice.of(1, 3, 12) * (int) Math.min(wait, 500))
                  : wait;
      if (dice.oneIn(session.engine.running() ? 150 : 4)) {
        session.seed(dice.between(Integer.MIN_VALUE, Integer.MAX_VALUE));
        session.start(dice.between(0, program.animations().size() - 1), now + dice.of(0, 0, 0, 3));
      }
    }
    return session;
  }

  static String pulse(int chain, boolean control, byte[] bytes) {
    return chain + (control ? " ctl " : " ") + HexFormat.of().formatHex(bytes) + "\n";
  }

  /** The line that follows each tick. */
  String outcome(long ms, long wait, boolean running, IntPredicate takes) {
    StringBuilder line = new StringBuilder("tick " + ms % WRAP + ":");
    line.append(" wait ")
        .append(!logsWaits ? 0 : wait == Engine.IDLE ? WRAP - 1 : wait)
        .append(running ? " running" : "");
    IntStream.range(0, program.signals().size())
        .filter(takes)
        .forEach(i -> line.append(" signal ").append(i));
    return line + "\n";
  }

  boolean logsWaits() {
    return logsWaits;
  }

  List<Call> calls() {
    return calls;
  }

  /** Fails at the first line that differs. */
  void assertSame(String other, String context) {
    List<String> expected = log.toString().lines().toList();
    List<String> found = other.lines().toList();
    for (int i = 0; i < Math.max(expected.size(), found.size()); i++) {
      String wanted = i < expected.size() ? expected.get(i) : "the end";
      int line = i;
      assertEquals(
          wanted,
          i < found.size() ? found.get(i) : "the end",
          () ->
              context
                  + "\n"
                  + String.join(
                      "\n",
                      expected.subList(Math.max(0, line - 12), Math.min(line, expected.size())))
                  + "\nline "
                  + line);
    }
  }

  private void start(int animation, long ms) {
    calls.add(new Start(animation, ms));
    engine.start(animation, ms);
  }

  private long tick(long ms) {
    calls.add(new Tick(ms));
    try {
      long wait = engine.tick(ms);
      log.append(outcome(ms, wait, engine.running(), engine::take));
      return wait;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void seed(int value) {
    if (program.animations().stream()
        .anyMatch(animation -> !program.find(animation.body(), Binding.Random.class).isEmpty())) {
      calls.add(new Seed(value));
      engine.seed(value);
    }
  }

  private void get(Dice dice) {
    for (int i = 0; i < program.variables().size(); i++) {
      Input variable = program.variables().get(i);
      int item = variable instanceof Input.ListOf ? dice.between(0, variable.items().size()) : 0;
      if (!variable.name().isEmpty()) {
        InputState values = engine.variables();
        calls.add(new Get(i, item));
        log.append("get ").append(values.has(i, item) ? values.number(i, item) : 0).append('\n');
      }
    }
  }

  private void assign(RandomInput call) {
    calls.add(call);
    log.append("set ").append(call.applyTo(engine) ? 1 : 0).append('\n');
  }
}
