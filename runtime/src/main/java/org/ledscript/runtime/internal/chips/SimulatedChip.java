package org.ledscript.runtime.internal.chips;

import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** One driver IC, as it behaves at its pins. Times are nanoseconds, and never run backwards. */
public interface SimulatedChip {
  /** A time that never comes. */
  long NEVER = Long.MAX_VALUE;

  /** The level of chip select while bits are clocked, and the RS level at which it fell. */
  enum Select {
    IDLE,
    DATA,
    CONTROL
  }

  /** Clocks the bits into DIN, and leaves in the stream what comes out of DOUT. */
  void shift(BitStream bits, Select select);

  /** Ends a pulse. Gives the reason if the word that the chip took should not have been sent. */
  Optional<Refusal> latch(Select select, long nanos);

  /** Whether the end of a pulse takes effect only once the clock is low. */
  default boolean latchesOnLowClock() {
    return false;
  }

  /** The length of the register that this kind of pulse loads. */
  int registerBits(Select select);

  /** Whether such a pulse goes from DIN to DOUT with no delay. */
  default boolean passesThrough(Select select) {
    return false;
  }

  /** Sets the RESET and BLANK pins, where the chip has them. */
  default void resetAndBlank(boolean resetting, boolean blanking) {}

  /** Sets a register as a write would. */
  void write(int address, int value, long nanos);

  /** Flips one stored bit of the picture. */
  void flipPictureBit(int register, int bit);

  /** Fills every register with random contents. */
  void scramble(Random random);

  /** The LEDs of a digit or column that are lit, as register bits. */
  int lit(int register, long nanos);

  /** The level from 0 to 15 at which the LEDs are driven; in a display test, that of its duty. */
  int brightness();

  boolean asleep();

  boolean inDisplayTest();

  /** How many digits, or rows, take turns outside a display test. */
  int scanDigits();

  /** The nominal peak LED current, where a register picks it. */
  default @Nullable Double selectedMilliamps() {
    return null;
  }

  /** The first time after this one at which the LEDs change with no traffic, or {@link #NEVER}. */
  default long nextChange(long nanos) {
    return NEVER;
  }
}
