package org.ledscript.runtime.internal.chips.max7219;

import org.ledscript.runtime.internal.chips.BitStream;
import org.ledscript.runtime.internal.chips.MaximChip;
import org.ledscript.runtime.internal.model.board.Part;

/** A MAX7219 or MAX7221, from power-up: asleep, dark, and scanning one digit. */
final class SimulatedMax7219 extends MaximChip {
  /** Table 5: 0 to 9, -, E, H, L, P and blank. */
  private static final int[] CODE_B = {
    0x7E, 0x30, 0x6D, 0x79, 0x33, 0x5B, 0x5F, 0x70, 0x7F, 0x7B, 0x01, 0x4F, 0x37, 0x0E, 0x67, 0x00
  };

  private final boolean shiftsWhileIdle;
  private final int[] digits = new int[Max7219.DIGITS];

  SimulatedMax7219(Part part) {
    super(Max7219.FAMILY.registers(), CODE_B, Max7219Model.TEST_LEVEL);
    shiftsWhileIdle = !Max7219.isMax7221(part);
  }

  @Override
  public void shift(BitStream bits, Select select) {
    if (select != Select.IDLE || shiftsWhileIdle) {
      shiftRegister = bits.shiftThrough(shiftRegister, WORD_BITS);
    } else {
      bits.hold(shiftRegister >> (WORD_BITS - 1) != 0);
    }
  }

  @Override
  protected int address() {
    return shiftRegister >> 8 & 0x0F;
  }

  @Override
  public void write(int address, int value, long nanos) {
    switch (address) {
      case Max7219.DECODE -> decode = value;
      case Max7219.INTENSITY -> intensity = value & 0x0F;
      case Max7219.SCAN_LIMIT -> scanLimit = value & 0x07;
      case Max7219.SHUTDOWN -> awake = (value & 1) != 0;
      case Max7219.DISPLAY_TEST -> testing = (value & 1) != 0;
      default -> {
        int digit = address - Max7219.DIGIT_0;
        if (digit >= 0 && digit < digits.length) {
          digits[digit] = value;
        }
      }
    }
  }

  @Override
  public void flipPictureBit(int register, int bit) {
    digits[register] ^= 1 << bit;
  }

  @Override
  public int lit(int register, long nanos) {
    return segments(register, digits[register]);
  }
}
