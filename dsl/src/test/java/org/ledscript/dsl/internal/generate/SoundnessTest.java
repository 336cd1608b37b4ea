package org.ledscript.dsl.internal.generate;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.dsl.internal.analysis.worstcase.Peaks;
import org.ledscript.dsl.internal.analysis.worstcase.WorstCase;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.player.Engine;
import org.ledscript.runtime.internal.simulator.Frame;
import org.ledscript.runtime.internal.simulator.SimulatedBoard;

/**
 * What {@code check} accepts goes wrong for no input. With assertions on, the Java player throws if
 * a value leaves its range, an index its list, or a loop takes no time; and the current is worked
 * out here from the simulated LEDs. For a longer search, give -Dledscript.seeds=FROM..TO.
 */
class SoundnessTest {
  private static final double CHIP_MILLIAMPS = 8;
  private static final int STEPS = 200;
  private static final int MOST_FAILURES = 5;

  @Test
  @Timeout(value = 3600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void anAcceptedScriptNeverGoesWrong() {
    assertTrue(Engine.class.desiredAssertionStatus(), "run with -ea");
    long[] seeds = Dice.seeds(200).toArray();
    List<Executable> failures = new ArrayList<>();
    int accepted = 0;
    for (int i = 0; i < seeds.length && failures.size() < MOST_FAILURES; i++) {
      long seed = seeds[i];
      String text = EdgeScript.of(seed);
      Compilation compilation = Shrinker.compile(text);
      assertFalse(
          compilation.diagnostics().stream().anyMatch(SoundnessTest::isSlip),
          () -> compilation.diagnostics() + "\n" + text);
      try {
        if (!compilation.hasErrors()) {
          accepted++;
          Shrinker.check(
              seed, new RandomScript.Sample(text, compilation), script -> play(script, seed));
        }
      } catch (AssertionError failure) {
        failures.add(() -> fail(failure.getMessage(), failure.getCause()));
      }
    }
    assertAll(failures);
    System.out.println(accepted + " of " + seeds.length + " scripts accepted");
    double share = (double) accepted / seeds.length;
    assertTrue(seeds.length < 100 || share > 0.25 && share < 0.85, "not near the edge: " + share);
  }

  /** A fault of the generator's, which would leave the proofs untried. */
  private static boolean isSlip(Diagnostic found) {
    return Set.of(DiagnosticId.SYNTAX, DiagnosticId.UNKNOWN_NAME, DiagnosticId.WRONG_TYPE)
        .contains(found.id());
  }

  private static void play(Compilation script, long seed) throws IOException {
    Program program = script.program();
    // What the report prints, without the cost of its other figures.
    Peaks reported = new WorstCase(program).peaks();
    SimulatedBoard chips = new SimulatedBoard(program.board());
    Engine engine = new Engine(program, chips);
    Dice dice = new Dice(seed);
    long now = 0;
    for (int step = 0; step < STEPS; step++) {
      while (dice.oneIn(2)) {
        RandomInput.of(program, dice, true).applyTo(engine);
      }
      if (!engine.running() || dice.oneIn(40)) {
        engine.start(program.animations().size() - 1, now);
      }
      engine.tick(now);
      assertWithin(reported, chips.frame(0));
      now += dice.of(0, 1, 1, 1, 2, 3, 11);
    }
  }

  /** A MAX7219 drives each of its eight rows for an eighth of the time, at (2 × level + 1) / 32. */
  private static void assertWithin(Peaks reported, Frame frame) {
    double total = 0;
    for (int index = 0; index < 2; index++) {
      ModelledChip chip = reported.ofChain(0).chips().get(index);
      int left = 8 - 8 * index;
      long lit =
          IntStream.range(0, 64).filter(i -> frame.pixels().lit(left + i % 8, i / 8)).count();
      double duty = (2 * frame.brightness().get(index) + 1) / 32.0;
      double milliamps = CHIP_MILLIAMPS + chip.model().segmentMilliamps() * duty * lit / 8;
      assertAtMost(chip.model().meanMilliamps(reported.use(chip).load()), milliamps, frame);
      total += milliamps;
    }
    assertAtMost(reported.ofChain(0).meanMilliamps(), total, frame);
  }

  private static void assertAtMost(double reported, double milliamps, Frame frame) {
    assertTrue(
        milliamps <= reported + 1e-6,
        () -> milliamps + " mA, not " + reported + ", in " + frame.toJson());
  }
}
