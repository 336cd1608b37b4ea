package org.ledscript.dsl.internal.analysis.worstcase;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.chips.SimulatedChip;
import org.ledscript.runtime.internal.model.program.Binding;
import org.ledscript.runtime.internal.model.program.Duration;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.InputRead;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Node;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.Engine;
import org.ledscript.runtime.internal.simulator.SimulatedBoard;

/**
 * Plays an animation that can run in only one way on simulated chips, to its end or until it
 * repeats. That settles what the interpreter leaves open: which frames of parallel branches meet,
 * what raw writes show, and what variables and {@code lit} hold. It gives up after a fixed amount
 * of work.
 */
final class DryRun {
  /** In LEDs read. */
  private static final long ALLOWANCE = 3_000_000;

  /** The player cannot be stopped within an instant, so there must be no more statements in one. */
  private static final double MOST_AT_ONCE = 500;

  private final Program program;
  private final BoardChips chips;
  private final Map<Integer, Double> burstOfAnimation = new HashMap<>();

  DryRun(Program program, BoardChips chips) {
    this.program = program;
    this.chips = chips;
  }

  /** Null if there is nothing to settle, or no end in reach. */
  @Nullable Peaks peaks(int animation) {
    List<Statement> body = program.animations().get(animation).body();
    List<Node> nodes = program.find(body, Node.class);
    if (nodes.stream().noneMatch(DryRun::leavesOpen)
        || nodes.stream().anyMatch(DryRun::varies)
        || !Mounting.turning(program).isEmpty()
        || burst(body) > MOST_AT_ONCE + program.reachable(body).size()) {
      return null;
    }
    try {
      return play(animation);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean leavesOpen(Node node) {
    return node instanceof Statement.Parallel
        || node instanceof Statement.During
        || node instanceof Leaf.Write
        || node instanceof Expression.Load
        || node instanceof Expression.Lit;
  }

  /** While a signal pauses one branch, a late tick takes the others further than a punctual one. */
  private static boolean varies(Node node) {
    return node instanceof InputRead
        || node instanceof Binding.Random
        || (node instanceof Leaf.Signal signal && signal.pauses());
  }

  private @Nullable Peaks play(int animation) throws IOException {
    SimulatedBoard board = new SimulatedBoard(program.board());
    Engine engine = new Engine(program.withoutRefresh(), board);
    engine.start(animation, 0);
    Peaks peaks = new Peaks(chips);
    long leds =
        program.board().displays().stream().mapToLong(display -> display.leds().size()).sum();
    // Brent's search for a cycle. The state is slow to get, so the frame is compared first.
    List<Object> markedFrame = List.of();
    Object markedState = markedFrame;
    long now = 0;
    for (long tick = 1; tick * (leds + 128) <= ALLOWANCE; tick++) {
      long wait = engine.tick(now);
      ChipLoad[] uses = chips.all().stream().map(chip -> use(chip, board)).toArray(ChipLoad[]::new);
      peaks.offer(uses, uses, unused -> Provenance.NONE);
      List<Object> frame = List.of(wait, List.of(uses));
      if (wait == Engine.IDLE
          || (frame.equals(markedFrame) && engine.state().equals(markedState))) {
        return peaks;
      } else if (Long.bitCount(tick) == 1) {
        markedFrame = frame;
        markedState = engine.state();
      }
      now += wait;
    }
    return null;
  }

  /** The chips' clock stands still, and the heavier plane of a hardware blink counts. */
  private static ChipLoad use(ModelledChip chip, SimulatedBoard board) {
    SimulatedChip simulated = board.chain(chip.id().chain()).chip(chip.id().index());
    if (simulated.inDisplayTest()) {
      return chip.testing(simulated.brightness(), 1);
    }
    long flip = simulated.nextChange(0);
    ChipLoad first = plane(chip, simulated, 0);
    ChipLoad second = flip == SimulatedChip.NEVER ? first : plane(chip, simulated, flip);
    ChipLoad use = chip.heavier(first, second);
    return new ChipLoad(
        use.load(),
        use.level(),
        false,
        Math.max(first.litAtOnce(), second.litAtOnce()),
        use.gain());
  }

  private static ChipLoad plane(ModelledChip chip, SimulatedChip simulated, long nanos) {
    int[] registers = new int[chip.part().registers()];
    Arrays.setAll(registers, register -> simulated.lit(register, nanos));
    return chip.showing(
        Arrays.stream(registers).map(Integer::bitCount).sum(),
        chip.litAtOnce(registers),
        simulated.scanDigits(),
        simulated.brightness(),
        chip.gain(simulated));
  }

  /** A bound on the statements of a block that run at one instant. */
  private double burst(List<Statement> block) {
    double count = 1;
    for (Statement statement : block) {
      double inside = statement.blocks().stream().mapToDouble(this::burst).sum();
      if (statement instanceof Statement.Play play) {
        if (!burstOfAnimation.containsKey(play.animation())) {
          burstOfAnimation.put(
              play.animation(), burst(program.animations().get(play.animation()).body()));
        }
        inside = burstOfAnimation.getOrDefault(play.animation(), 0.0);
      } else if (statement instanceof Statement.Repeat repeat && !takesTime(repeat.body())) {
        inside *= Math.max(0, repeat.count().range().max());
      } else if (statement instanceof Statement.For loop && !takesTime(loop.body())) {
        inside *= Statement.For.mostPasses(loop.from().range(), loop.to().range());
      }
      count += Math.max(1, inside);
    }
    return count;
  }

  private static boolean takesTime(List<Statement> block) {
    for (Statement statement : block) {
      boolean runsAllBlocks =
          statement instanceof Statement.Parallel || statement instanceof Statement.Let;
      if ((runsAllBlocks && statement.blocks().stream().anyMatch(DryRun::takesTime))
          || (statement instanceof Leaf leaf && takesTime(leaf.duration()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean takesTime(Duration duration) {
    return duration.bound() != Duration.Bound.AT_MOST
        && duration.phases().stream()
            .anyMatch(phase -> phase.steps().range().min() > 0 && phase.holdMs().range().min() > 0);
  }
}
