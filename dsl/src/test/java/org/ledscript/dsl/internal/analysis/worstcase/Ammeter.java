package org.ledscript.dsl.internal.analysis.worstcase;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ledscript.runtime.internal.chips.ElectricalModel;
import org.ledscript.runtime.internal.chips.Load;
import org.ledscript.runtime.internal.chips.SimulatedChip;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Part;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.player.Engine;
import org.ledscript.runtime.internal.simulator.SimulatedBoard;

/** The real player on simulated chips, with the highest currents and the longest update noted. */
final class Ammeter {
  final Engine engine;
  final Map<ChipId, Double> chipMilliamps = new HashMap<>();
  final double[] chainMilliamps;
  final long[] longestBits;
  private final Map<Part, ElectricalModel> models = new HashMap<>();
  private final Board board;
  private final SimulatedBoard chips;
  private final long[] bits;
  private long now;

  Ammeter(Program program) {
    board = program.board();
    chips = new SimulatedBoard(board);
    chainMilliamps = new double[board.chains().size()];
    longestBits = new long[chainMilliamps.length];
    bits = new long[chainMilliamps.length];
    engine =
        new Engine(
            program,
            (chain, control, bytes) -> {
              bits[chain] += 8L * bytes.length;
              chips.send(chain, control, bytes);
            });
    engine.start(0, 0);
  }

  /** Ticks, and moves the clock on as the player asks, plus a delay. Says whether it asked. */
  boolean tick(long delayMs) throws IOException {
    Arrays.fill(bits, 0);
    long wait = engine.tick(now);
    for (int chain = 0; chain < bits.length && now > 0; chain++) {
      longestBits[chain] = Math.max(longestBits[chain], bits[chain]);
    }
    measure();
    now += Math.max(1, (wait == Engine.IDLE ? 1 : wait) + delayMs);
    if (chips.nextChangeNanos() < now * 1_000_000
        || (wait == Engine.IDLE && chips.nextChangeNanos() != SimulatedChip.NEVER)) {
      now = Math.max(now, chips.nextChangeNanos() / 1_000_000 + 1);
      chips.advanceTo(chips.nextChangeNanos());
      measure();
    }
    chips.advanceTo(now * 1_000_000);
    return wait != Engine.IDLE;
  }

  void restart() {
    engine.start(0, now);
  }

  private void measure() {
    for (int index = 0; index < chainMilliamps.length; index++) {
      Chain chain = board.chains().get(index);
      double sum = 0;
      for (int place = 0; place < chain.chipCount(); place++) {
        double milliamps = milliamps(chain, place, chips.chain(index).chip(place));
        chipMilliamps.merge(new ChipId(index, place), milliamps, Math::max);
        sum += milliamps;
      }
      chainMilliamps[index] = Math.max(chainMilliamps[index], sum);
    }
  }

  private double milliamps(Chain chain, int place, SimulatedChip chip) {
    Part part = chain.partOfEachChip().get(place);
    ElectricalModel model =
        models.computeIfAbsent(part, unused -> Families.model(part, chain.electrics()));
    int lit =
        IntStream.range(0, part.registers())
            .map(register -> Integer.bitCount(chip.lit(register, chips.nanos())))
            .sum();
    double gain =
        chip.selectedMilliamps() == null ? 1 : chip.selectedMilliamps() / model.segmentMilliamps();
    return model.meanMilliamps(
        new Load(
            lit,
            chip.inDisplayTest() ? 8 : chip.scanDigits(),
            model.duty(chip.brightness()) * gain));
  }
}
