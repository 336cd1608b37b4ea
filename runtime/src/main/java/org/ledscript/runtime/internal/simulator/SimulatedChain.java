package org.ledscript.runtime.internal.simulator;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.ledscript.runtime.internal.chips.BitStream;
import org.ledscript.runtime.internal.chips.Refusal;
import org.ledscript.runtime.internal.chips.SimulatedChip;
import org.ledscript.runtime.internal.chips.SimulatedChip.Select;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.Part;

/** The simulated ICs on one chip-select line, nearest first, and the faults they can suffer. */
public final class SimulatedChain {
  private static final int NO_FLIP = -1;

  private final Chain chain;
  private final List<Part> parts;
  private final LongSupplier clock;
  private final ProtocolMonitor monitor;
  private final SimulatedChip[] chips;
  private final boolean[] unpowered;
  private final boolean hasRegisterSelect;
  private final BitStream bits = new BitStream();
  private int bitToFlip = NO_FLIP;

  SimulatedChain(Chain chain, LongSupplier clock, Consumer<ProtocolWarning> warnings) {
    this.chain = chain;
    this.clock = clock;
    parts = chain.partOfEachChip();
    chips = new SimulatedChip[parts.size()];
    unpowered = new boolean[chips.length];
    hasRegisterSelect = Families.hasRegisterSelect(chain);
    monitor = new ProtocolMonitor(chain, chips, clock, warnings);
    for (int i = 0; i < chips.length; i++) {
      chips[i] = freshChip(i);
    }
  }

  public SimulatedChip chip(int index) {
    return chips[index];
  }

  /**
   * A connection to the chain's pins.
   *
   * @param resolutionNanos the sampling period, which is forgiven when the clock is measured
   */
  public Pins pins(long resolutionNanos) {
    return new Pins(this, new ClockMeter(monitor, clock, resolutionNanos));
  }

  /** Sets the RESET and BLANK pins of an HCMS chain. */
  public void resetAndBlank(boolean resetting, boolean blanking) {
    for (SimulatedChip chip : chips) {
      chip.resetAndBlank(resetting, blanking);
    }
  }

  /** Fault: noise makes one chip take a write that nobody sent. */
  public void strayWrite(int chip, int address, int value) {
    if (!unpowered[chip]) {
      chips[chip].write(address, value & 0xFF, clock.getAsLong());
    }
  }

  /** Fault: one stored bit of a digit or column flips. */
  public void flipPictureBit(int chip, int register, int bit) {
    if (!unpowered[chip]) {
      chips[chip].flipPictureBit(register, bit);
    }
  }

  /** Fault: in the next whole pulse, the bit at this position, modulo its length, arrives wrong. */
  public void flipBitOfNextPulse(int position) {
    bitToFlip = position;
  }

  /** Fault: the chip goes dark, forgets everything and passes nothing on, until powered again. */
  public void powerOff(int chip) {
    chips[chip] = freshChip(chip);
    unpowered[chip] = true;
  }

  /** The chip comes up in the data sheet's power-up state. */
  public void powerOn(int chip) {
    unpowered[chip] = false;
  }

  void scramble(Random random) {
    for (SimulatedChip chip : chips) {
      chip.scramble(random);
    }
  }

  void pulse(boolean control, byte[] bytes) {
    bits.clear();
    for (byte each : bytes) {
      bits.append(each, Byte.SIZE);
    }
    if (bitToFlip != NO_FLIP && bytes.length > 0) {
      bits.flip(bitToFlip % bits.length());
      bitToFlip = NO_FLIP;
    }
    Select select = select(control);
    shift(bits, select);
    latch(select, 8L * bytes.length);
  }

  /** The kind of pulse that begins when chip select falls with RS at this level. */
  Select select(boolean registerSelect) {
    return registerSelect && hasRegisterSelect ? Select.CONTROL : Select.DATA;
  }

  void shift(BitStream stream, Select select) {
    for (int i = 0; i < chips.length; i++) {
      if (unpowered[i]) {
        stream.hold(false);
      } else {
        chips[i].shift(stream, select);
      }
    }
  }

  void latch(Select select, long clocks) {
    long nanos = clock.getAsLong();
    monitor.beforeLatch(select);
    for (int i = 0; i < chips.length; i++) {
      Optional<Refusal> refusal = unpowered[i] ? Optional.empty() : chips[i].latch(select, nanos);
      if (refusal.isPresent()) {
        monitor.refused(i, refusal.get());
      }
    }
    monitor.afterLatch(select, clocks);
  }

  long nextChangeNanos() {
    long nanos = clock.getAsLong();
    long next = SimulatedChip.NEVER;
    for (SimulatedChip chip : chips) {
      next = Math.min(next, chip.nextChange(nanos));
    }
    return next;
  }

  void warnOfFinalState() {
    monitor.finalState();
  }

  private SimulatedChip freshChip(int index) {
    Part part = parts.get(index);
    return Families.of(part).simulate(part, chain.electrics());
  }
}
