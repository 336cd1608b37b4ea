package org.ledscript.runtime.internal.chips.max695x;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import org.ledscript.runtime.internal.chips.BitStream;
import org.ledscript.runtime.internal.chips.MaximChip;
import org.ledscript.runtime.internal.model.board.Electrics;
import org.ledscript.runtime.internal.model.board.Part;

/** A MAX6950 or MAX6951, from power-up: asleep, dark, and scanning five digits. */
final class SimulatedMax695x extends MaximChip {
  /** Table 15 as printed, where D has segment f, probably by mistake. */
  private static final int[] HEXADECIMAL = {
    0x7E, 0x30, 0x6D, 0x79, 0x33, 0x5B, 0x5F, 0x70, 0x7F, 0x7B, 0x77, 0x1F, 0x4E, 0x3F, 0x4F, 0x47
  };

  private final int drivenDigits;
  private final int[][] planes = new int[2][Max695x.DIGITS];
  private final BlinkCounter counter;
  private boolean blinking;
  private boolean fast;

  SimulatedMax695x(Part part, Electrics electrics) {
    super(Max695x.FAMILY.registers(), HEXADECIMAL, Max695xModel.TEST_LEVEL);
    drivenDigits = part.registers();
    scanLimit = 4;
    Double oscillator = new Max695xModel(part, electrics).oscillatorHz();
    counter =
        new BlinkCounter(Objects.requireNonNullElse(oscillator, Max695xModel.USUAL_OSCILLATOR_HZ));
  }

  @Override
  public void shift(BitStream bits, Select select) {
    if (select != Select.IDLE) {
      shiftRegister = bits.tap(shiftRegister, WORD_BITS);
    }
    bits.hold(false);
  }

  @Override
  protected int address() {
    return shiftRegister >> 8;
  }

  @Override
  public void write(int address, int value, long nanos) {
    switch (address) {
      case Max695x.DECODE -> decode = value;
      case Max695x.INTENSITY -> intensity = value & 0x0F;
      case Max695x.SCAN_LIMIT -> scanLimit = value & 0x07;
      case Max695x.CONFIGURATION -> configure(value, nanos);
      case Max695x.DISPLAY_TEST -> testing = (value & 1) != 0;
      default -> writeDigit(address & ~0x07, address & 0x07, value);
    }
    counter.run(awake || testing, nanos);
  }

  @Override
  public void flipPictureBit(int register, int bit) {
    planes[0][register] ^= 1 << bit;
  }

  @Override
  protected void scrambleRest(Random random) {
    Arrays.setAll(planes[1], digit -> random.nextInt(0x100));
    counter.set(random.nextInt(Integer.MAX_VALUE), 0);
  }

  @Override
  public int lit(int register, long nanos) {
    int plane = blinking ? counter.plane(fast, nanos) : 0;
    return register < drivenDigits ? segments(register, planes[plane][register]) : 0;
  }

  @Override
  public long nextChange(long nanos) {
    for (int digit = 0; blinking && digit < drivenDigits; digit++) {
      if (segments(digit, planes[0][digit]) != segments(digit, planes[1][digit])) {
        return counter.nextFlip(fast, nanos);
      }
    }
    return NEVER;
  }

  private void configure(int value, long nanos) {
    awake = (value & Max695x.AWAKE) != 0;
    fast = (value & Max695x.BLINK_FAST) != 0;
    blinking = (value & Max695x.BLINK_ENABLE) != 0;
    if ((value & Max695x.BLINK_SYNC) != 0) {
      counter.set(0, nanos);
    }
    if ((value & Max695x.CLEAR_DIGITS) != 0) {
      Arrays.fill(planes[0], 0);
      Arrays.fill(planes[1], 0);
    }
  }

  private void writeDigit(int plane, int digit, int value) {
    if (plane == Max695x.PLANE_0 || plane == Max695x.BOTH_PLANES) {
      planes[0][digit] = value;
    }
    if (plane == Max695x.PLANE_1 || plane == Max695x.BOTH_PLANES) {
      planes[1][digit] = value;
    }
  }
}
