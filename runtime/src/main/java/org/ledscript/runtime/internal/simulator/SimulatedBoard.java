package org.ledscript.runtime.internal.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.ledscript.runtime.Bus;
import org.ledscript.runtime.internal.chips.SimulatedChip;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Chain;

/**
 * A board's chips, driven by whole pulses as a {@link Bus} or edge by edge through {@link Pins}.
 * Its clock counts nanoseconds from power-up, and moves only when told to.
 */
public final class SimulatedBoard implements Bus {
  private final List<SimulatedChain> chains = new ArrayList<>();
  private final List<DisplayReader> readers = new ArrayList<>();
  private Consumer<ProtocolWarning> warnings = warning -> {};
  private long nanos;

  /** Powers the chips up as their data sheets say. */
  public SimulatedBoard(Board board) {
    for (Chain chain : board.chains()) {
      chains.add(new SimulatedChain(chain, () -> nanos, warning -> warnings.accept(warning)));
    }
    for (int i = 0; i < board.displays().size(); i++) {
      readers.add(new DisplayReader(i, board.displays().get(i), chains));
    }
  }

  /** Powers the chips up with random contents in every register, the same for the same seed. */
  public static SimulatedBoard scrambled(Board board, long seed) {
    SimulatedBoard result = new SimulatedBoard(board);
    Random random = new Random(seed);
    result.chains.forEach(chain -> chain.scramble(random));
    return result;
  }

  public void onWarning(Consumer<ProtocolWarning> listener) {
    warnings = listener;
  }

  public long nanos() {
    return nanos;
  }

  public void advanceTo(long later) {
    if (later < nanos) {
      throw new IllegalArgumentException(
          "time cannot run backwards, from " + nanos + " ns to " + later + " ns");
    }
    nanos = later;
  }

  /** When a hardware blink next changes an LED, or {@link SimulatedChip#NEVER}. */
  public long nextChangeNanos() {
    long next = SimulatedChip.NEVER;
    for (SimulatedChain chain : chains) {
      next = Math.min(next, chain.nextChangeNanos());
    }
    return next;
  }

  @Override
  public void send(int chain, boolean control, byte[] bytes) {
    chains.get(chain).pulse(control, bytes);
  }

  /** The chain, for its chips, its pins and fault injection. */
  public SimulatedChain chain(int index) {
    return chains.get(index);
  }

  /** What the display shows now. */
  public Frame frame(int display) {
    return readers.get(display).read(nanos);
  }

  /** The frames that differ from those that this method last gave; at first, one a display. */
  public List<Frame> changedFrames() {
    List<Frame> frames = new ArrayList<>();
    for (DisplayReader reader : readers) {
      Frame frame = reader.readIfChanged(nanos);
      if (frame != null) {
        frames.add(frame);
      }
    }
    return frames;
  }

  /** Warns of chips that are asleep or in display test, as at the end of a capture. */
  public void warnOfFinalState() {
    chains.forEach(SimulatedChain::warnOfFinalState);
  }
}
