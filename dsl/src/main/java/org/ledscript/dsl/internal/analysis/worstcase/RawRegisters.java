package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What raw writes can have left in a MAX chip since it was last drawn on.
 *
 * @param digits those of the first plane, and then those of the second
 * @param decoded the digits that may be decoded
 * @param undecoded the digits that may not be
 * @param scans a set of digit counts, in which 0 stands for the compiler's own
 */
record RawRegisters(List<Digit> digits, int decoded, int undecoded, int scans, boolean blinks) {
  static final int DIGITS = 8;

  /** The second plane is not kept in step with the picture, so it can hold anything. */
  static final RawRegisters NONE =
      new RawRegisters(
          IntStream.range(0, 2 * DIGITS)
              .mapToObj(i -> i < DIGITS ? new Digit(0, 0, true) : new Digit(8, 8, false))
              .toList(),
          0,
          0xFF,
          1,
          false);

  /**
   * The most segments that written values light, as they are and decoded.
   *
   * @param drawn whether the register may still hold its part of the picture
   */
  record Digit(int plain, int decoded, boolean drawn) {
    Digit join(Digit other) {
      return new Digit(
          Math.max(plain, other.plain), Math.max(decoded, other.decoded), drawn || other.drawn);
    }
  }

  RawRegisters withDigits(IntPredicate which, Digit digit) {
    List<Digit> changed =
        IntStream.range(0, digits.size())
            .mapToObj(i -> which.test(i) ? digit : digits.get(i))
            .toList();
    return new RawRegisters(changed, decoded, undecoded, scans, blinks);
  }

  RawRegisters join(RawRegisters other) {
    if (equals(other)) {
      return this;
    }
    return new RawRegisters(
        IntStream.range(0, digits.size())
            .mapToObj(i -> digits.get(i).join(other.digits.get(i)))
            .toList(),
        decoded | other.decoded,
        undecoded | other.undecoded,
        scans | other.scans,
        blinks || other.blinks);
  }

  /** The most words that the next drawing spends on undoing the writes. */
  int wordsToRestore() {
    int words = (decoded == 0 ? 0 : 1) + (scans == NONE.scans ? 0 : 1) + (blinks ? 1 : 0);
    for (int i = 0; i < DIGITS; i++) {
      words += digits.get(i).equals(NONE.digits.get(i)) ? 0 : 1;
    }
    return words;
  }

  /** The heaviest use, given what each digit of the picture lights. */
  ChipLoad heaviest(ModelledChip chip, AbstractControl control, IntFunction<Digit> picture) {
    ChipLoad heaviest = chip.dark();
    int mostAtOnce = 0;
    for (int plane = 0; plane < (blinks ? 2 : 1); plane++) {
      int lit = 0;
      int atOnce = 0;
      for (int count = 1; count <= DIGITS; count++) {
        int segments = count > chip.part().registers() ? 0 : segments(plane, count - 1, picture);
        lit += segments;
        atOnce = Math.max(atOnce, segments);
        if ((scans >> count & 1) != 0 || ((scans & 1) != 0 && count == chip.scanDigits())) {
          mostAtOnce = Math.max(mostAtOnce, atOnce);
          heaviest = chip.heavier(heaviest, chip.showing(lit, 0, count, control.intensity(), 1));
        }
      }
    }
    return new ChipLoad(heaviest.load(), heaviest.level(), false, mostAtOnce, 1);
  }

  private int segments(int plane, int index, IntFunction<Digit> picture) {
    Digit written = digits.get(plane * DIGITS + index);
    Digit digit = written.drawn ? written.join(picture.apply(index)) : written;
    return Math.max((undecoded >> index & 1) * digit.plain, (decoded >> index & 1) * digit.decoded);
  }
}
