package org.ledscript.runtime.internal.chips;

import java.util.Optional;
import java.util.Random;

/** What the simulated Maxim drivers share: a 16-bit shift register, and scanned, decoded digits. */
public abstract class MaximChip implements SimulatedChip {
  protected static final int WORD_BITS = 16;
  private static final int POINT = 0x80;

  private final RegisterMap registers;
  private final int[] font;
  private final int testLevel;

  protected int shiftRegister;
  protected int decode;
  protected int intensity;
  protected int scanLimit;
  protected boolean awake;
  protected boolean testing;

  /**
   * @param font the segments of the 16 decoded characters
   * @param testLevel the level whose duty the display test has
   */
  protected MaximChip(RegisterMap registers, int[] font, int testLevel) {
    this.registers = registers;
    this.font = font;
    this.testLevel = testLevel;
  }

  /** The address in the word that the shift register holds. */
  protected abstract int address();

  @Override
  public final Optional<Refusal> latch(Select select, long nanos) {
    int value = shiftRegister & 0xFF;
    write(address(), value, nanos);
    return registers.judge(address(), value & registers.caredBits(address()));
  }

  @Override
  public final int registerBits(Select select) {
    return WORD_BITS;
  }

  @Override
  public final void scramble(Random random) {
    shiftRegister = random.nextInt(1 << WORD_BITS);
    for (Register register : registers.all()) {
      write(register.address(), random.nextInt(register.max() + 1), 0);
    }
    scrambleRest(random);
  }

  /** Scrambles what one random write to each register does not. */
  protected void scrambleRest(Random random) {}

  @Override
  public final int brightness() {
    return testing ? testLevel : intensity;
  }

  @Override
  public final boolean asleep() {
    return !awake;
  }

  @Override
  public final boolean inDisplayTest() {
    return testing;
  }

  @Override
  public final int scanDigits() {
    return scanLimit + 1;
  }

  /** The LEDs that are lit when a digit's register holds this. */
  protected final int segments(int digit, int data) {
    if (testing) {
      return 0xFF;
    }
    if (!awake || digit > scanLimit) {
      return 0;
    }
    return (decode >> digit & 1) == 0 ? data : (data & POINT) | font[data & 0x0F];
  }
}
