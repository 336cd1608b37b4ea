package org.ledscript.dsl.internal.analysis.worstcase;

import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Range;

/**
 * What one chip's settings can be. Each field but the last is a set, with bit n for the value n.
 *
 * @param dims how far the fade effect has dimmed it
 * @param gain the highest current that a raw write has picked, as a share of the chain's own
 */
record AbstractControl(int levels, int dims, int asleep, int testing, double gain) {
  static final int NO = 1;
  static final int YES = 2;

  static AbstractControl start(ModelledChip chip) {
    return new AbstractControl(1 << chip.startLevel(), 1, NO, NO, 1);
  }

  static int flag(boolean value) {
    return value ? YES : NO;
  }

  /** The set of the levels in a range. */
  static int setOf(Range range) {
    return (2 << range.max()) - (1 << range.min());
  }

  static int highest(int set) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(set);
  }

  AbstractControl withLevels(int set) {
    return new AbstractControl(set, dims, asleep, testing, gain);
  }

  AbstractControl withDim(int dim) {
    return new AbstractControl(levels, 1 << dim, asleep, testing, gain);
  }

  AbstractControl withAsleep(int set) {
    return new AbstractControl(levels, dims, set, testing, gain);
  }

  AbstractControl withTesting(int set) {
    return new AbstractControl(levels, dims, asleep, set, gain);
  }

  AbstractControl join(AbstractControl other) {
    return new AbstractControl(
        levels | other.levels,
        dims | other.dims,
        asleep | other.asleep,
        testing | other.testing,
        Math.max(gain, other.gain));
  }

  /** The highest level after dimming. */
  int intensity() {
    return highest(levels)
        * (Effect.Fade.DEPTH - Integer.numberOfTrailingZeros(dims))
        / Effect.Fade.DEPTH;
  }

  boolean knowsIntensity() {
    return Integer.bitCount(levels) == 1 && Integer.bitCount(dims) == 1;
  }

  boolean isExact() {
    return knowsIntensity() && asleep != (NO | YES) && testing != (NO | YES);
  }

  boolean canOutshine(AbstractControl before) {
    return intensity() > before.intensity()
        || gain > before.gain
        || (asleep & ~before.asleep & NO) != 0
        || (testing & YES) != 0;
  }
}
