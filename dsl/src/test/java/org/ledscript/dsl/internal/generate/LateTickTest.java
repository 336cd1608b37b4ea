package org.ledscript.dsl.internal.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.player.Engine;
import org.ledscript.runtime.internal.simulator.SimulatedBoard;

/**
 * A late tick leaves the picture and the variables that punctual ticks would have left. For a
 * longer search, give -Dledscript.seeds=FROM..TO.
 */
class LateTickTest {
  private static final int MEETINGS = 60;

  static LongStream seeds() {
    return Dice.seeds(30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomScripts(long seed) {
    Shrinker.check(
        seed,
        RandomScript.of(seed, RandomScript.Use.LATE_TICKS),
        script -> compare(script.program(), seed));
  }

  private static void compare(Program program, long seed) throws IOException {
    Dice dice = new Dice(seed);
    Runner punctual = new Runner(program);
    Runner late = new Runner(program);
    long now = 0;
    for (int meeting = 0; meeting < MEETINGS; meeting++) {
      // Both players see a new input at the same instant, which is that of their next tick.
      while (dice.oneIn(2) && !program.inputs().isEmpty()) {
        RandomInput input = RandomInput.of(program, dice, false);
        input.applyTo(punctual.engine);
        input.applyTo(late.engine);
      }
      if (!punctual.engine.running() || dice.oneIn(20)) {
        int animation = dice.between(0, program.animations().size() - 1);
        punctual.engine.start(animation, now);
        late.engine.start(animation, now);
      }
      late.engine.tick(now);
      long end = now + dice.between(1, dice.of(10, 100, 1000));
      while (now < end) {
        now += Math.min(punctual.engine.tick(now), end - now);
      }
      punctual.engine.tick(end);
      late.engine.tick(end);
      assertEquals(punctual.state(), late.state(), "at " + end + " ms");
      now = end + 1;
    }
  }

  private record Runner(Program program, SimulatedBoard chips, Engine engine) {
    Runner(Program program) {
      this(program, new SimulatedBoard(program.board()));
    }

    private Runner(Program program, SimulatedBoard chips) {
      this(program, chips, new Engine(program, chips));
    }

    List<Object> state() {
      List<Object> state = new ArrayList<>(List.of(engine.running()));
      IntStream.range(0, program.board().displays().size())
          .forEach(display -> state.add(chips.frame(display).toJson()));
      IntStream.range(0, program.variables().size())
          .forEach(variable -> state.add(engine.variables().snapshot(variable)));
      return state;
    }
  }
}
