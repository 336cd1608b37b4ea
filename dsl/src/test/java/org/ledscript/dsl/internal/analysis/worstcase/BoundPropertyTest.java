package org.ledscript.dsl.internal.analysis.worstcase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.ledscript.dsl.internal.analysis.datasheet.Checked;
import org.ledscript.dsl.internal.analysis.worstcase.RandomPrograms.Feature;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Program;
import org.opentest4j.TestAbortedException;

/** Holds the analysis against what the real player makes the simulated chips do. */
class BoundPropertyTest {
  private static final double ROUNDING = 1e-6;

  /** Neighbouring seeds begin with the same number. */
  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
  void noFrameIsHeavierThanTheBoundAtAnyPrecision(@ForAll long seed) throws IOException {
    Set<Feature> features = EnumSet.allOf(Feature.class);
    // Without inputs a dry run can take the interpreter's place.
    features.removeIf(feature -> feature == Feature.INPUTS && seed % 4 == 0);
    RandomPrograms source = new RandomPrograms(seed, features);
    Program program = source.program();
    Ammeter meter = disturbed(source, program, new Random(seed), true);
    WorstCase worstCase = new WorstCase(program);
    assertCovers(worstCase, worstCase.peaks(), meter);
    assertCovers(worstCase, worstCase.peaks(allLit -> true), meter);
    assertCovers(worstCase, worstCase.bound(0, PrecisionLevel.UNORDERED), meter);
    try {
      assertCovers(worstCase, worstCase.bound(0, PrecisionLevel.ROUGH), meter);
      assertCovers(worstCase, worstCase.bound(0, PrecisionLevel.HASTY), meter);
    } catch (WorkBudget.Exhausted tooClose) {
      Assume.that(false);
    }
  }

  /** A longer search: -Dledscript.bounds=1..2000 */
  @Example
  void moreSeeds() throws IOException {
    List<String> ends =
        Splitter.on("..").splitToList(System.getProperty("ledscript.bounds", "1..1"));
    List<String> failures = new ArrayList<>();
    for (long seed = Long.parseLong(ends.get(0)); seed <= Long.parseLong(ends.get(1)); seed++) {
      try {
        noFrameIsHeavierThanTheBoundAtAnyPrecision(seed * SCATTER);
        noUpdateOfOneBranchIsLongerThanTheBound(seed * SCATTER);
        constantContentIsExact(seed * SCATTER, seed % 2 == 0);
      } catch (TestAbortedException unsuitable) {
        continue;
      } catch (AssertionError | RuntimeException e) {
        failures.add(
            seed
                + ": "
                + e
                + " at "
                + Arrays.stream(e.getStackTrace())
                    .filter(at -> at.getClassName().startsWith("org.ledscript"))
                    .limit(3)
                    .toList());
      }
    }
    assertEquals("", String.join("\n", failures));
  }

  @Property(seed = "2", tries = 80, shrinking = ShrinkingMode.OFF)
  void constantContentIsExact(@ForAll long seed, @ForAll boolean parallel) throws IOException {
    Program program =
        new RandomPrograms(seed, parallel ? Set.of(Feature.PARALLEL, Feature.RAW_WRITES) : Set.of())
            .program();
    // A short hardware blink is taken to show both planes.
    Assume.that(!parallel || program.board().chains().size() == 1);
    Ammeter meter = new Ammeter(program);
    int ticks = 0;
    while (ticks < 2000 && meter.tick(0)) {
      ticks++;
    }
    Assume.that(ticks < 2000);
    assertReaches(meter, program);
    if (!parallel && program.board().chains().size() == 1) {
      assertEquals(meter.longestBits[0], new WorstCase(program).traffic().longestBits(0));
    }
  }

  @Property(seed = "3", tries = 40, shrinking = ShrinkingMode.OFF)
  void noUpdateOfOneBranchIsLongerThanTheBound(@ForAll long seed) throws IOException {
    RandomPrograms source =
        new RandomPrograms(seed, Set.of(Feature.INPUTS, Feature.VARIABLES, Feature.RAW_WRITES));
    Program program = source.program();
    Ammeter meter = disturbed(source, program, new Random(seed), false);
    BusPeaks traffic = new WorstCase(program).traffic();
    for (int chain = 0; chain < meter.longestBits.length; chain++) {
      assertTrue(
          meter.longestBits[chain] <= traffic.longestBits(chain),
          meter.longestBits[chain] + " bits, over " + traffic.longestBits(chain));
    }
  }

  @Property(seed = "4", tries = 20, shrinking = ShrinkingMode.OFF)
  void aNumberInputIsExact(
      @ForAll @IntRange(min = -1200, max = 1200) int low,
      @ForAll @IntRange(min = 40, max = 700) int size,
      @ForAll @IntRange(max = 5) int look)
      throws IOException {
    String display = look < 3 ? "matrix on bus" : "digits on bus[0..1] zone z: d at 5 size 6";
    String align = List.of("left", "center", "right").get(look % 3);
    Program program =
        Checked.of(
                "chain bus { chips 5 * MAX7219 rset 28 kOhm } display d: %s input n: %d .. %d animation main on %s { forever { show n, \"C\" align %s wait 1 ms } }"
                    .formatted(display, low, low + size, look < 3 ? "d" : "z", align))
            .program();
    Ammeter meter = new Ammeter(program);
    for (int n = low; n <= low + size; n++) {
      meter.engine.inputs().setNumber(0, n);
      meter.tick(0);
    }
    assertReaches(meter, program);
  }

  @Property(shrinking = ShrinkingMode.OFF)
  void aShortTextInputIsExact(@ForAll @IntRange(max = 2) int align) throws IOException {
    Program program =
        Checked.of(
                "chain bus { chips 2 * MAX7219 rset 28 kOhm } display d: matrix on bus input t: text 2 animation main on d { forever { show t align "
                    + List.of("left", "center", "right").get(align)
                    + " wait 1 ms } }")
            .program();
    Ammeter meter = new Ammeter(program);
    // The input does not cover the last of these, which shows as a box.
    List<String> characters =
        IntStream.rangeClosed(' ', 0x7F).mapToObj(Character::toString).toList();
    for (String first : characters) {
      for (String second : Stream.concat(Stream.of(""), characters.stream()).toList()) {
        meter.engine.inputs().setText(0, first + second);
        meter.tick(0);
      }
    }
    assertReaches(meter, program);
  }

  /** The range is too wide to be tried value by value, and a number follows another. */
  @Property(shrinking = ShrinkingMode.OFF)
  void anEffectBetweenTwoInputsIsExact(@ForAll @IntRange(max = 2) int effect) throws IOException {
    String name = List.of("slide up left", "dissolve", "mesh").get(effect);
    Program program =
        Checked.of(
                "chain bus { chips 2 * MAX7219 rset 28 kOhm } display d: matrix on bus input n: 0 .. 39 animation main on d { forever { show n align center with "
                    + name
                    + " every 1 ms } }")
            .program();
    Drawing.Transition show =
        (Drawing.Transition) program.reachable(program.animations().get(0).body()).get(1);
    int steps = show.effects().get(0).steps(show.target());
    Ammeter meter = new Ammeter(program);
    for (int i = 0; i < 2 * 40 * 40; i++) {
      meter.engine.inputs().setNumber(0, i % 2 == 0 ? i / 80 : i / 2 % 40);
      for (int step = 0; step < steps; step++) {
        meter.tick(0);
      }
    }
    assertEquals(
        meter.chainMilliamps[0],
        new WorstCase(program).peaks().ofChain(0).meanMilliamps(),
        ROUNDING);
  }

  private static Ammeter disturbed(
      RandomPrograms source, Program program, Random random, boolean late) throws IOException {
    Ammeter meter = new Ammeter(program);
    meter.engine.seed(random.nextInt());
    meter.restart();
    for (int i = 0; i < 12; i++) {
      source.disturb(meter.engine.inputs());
    }
    for (int tick = 0; tick < 400; tick++) {
      if (random.nextInt(3) == 0) {
        source.disturb(meter.engine.inputs());
      }
      meter.tick(random.nextInt(10) > 0 ? 0 : random.nextInt(40) - (late ? 10 : 40));
      if (late && !meter.engine.running()) {
        meter.restart();
      }
    }
    return meter;
  }

  private static void assertReaches(Ammeter meter, Program program) {
    WorstCase worstCase = new WorstCase(program);
    Peaks peaks = worstCase.peaks();
    for (ModelledChip chip : worstCase.chips().all()) {
      int chain = chip.id().chain();
      assertEquals(meter.chipMilliamps.get(chip.id()), peaks.of(chip).meanMilliamps(), ROUNDING);
      assertEquals(meter.chainMilliamps[chain], peaks.ofChain(chain).meanMilliamps(), ROUNDING);
    }
  }

  private static void assertCovers(WorstCase worstCase, Peaks peaks, Ammeter meter) {
    for (ModelledChip chip : worstCase.chips().all()) {
      int chain = chip.id().chain();
      assertTrue(
          meter.chipMilliamps.get(chip.id()) <= peaks.of(chip).meanMilliamps() + ROUNDING,
          chip.name());
      assertTrue(
          meter.chainMilliamps[chain] <= peaks.ofChain(chain).meanMilliamps() + ROUNDING,
          chip.chain().name());
    }
  }
}
