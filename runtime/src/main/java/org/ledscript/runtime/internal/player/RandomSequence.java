package org.ledscript.runtime.internal.player;

/**
 * The numbers of {@code random}: a Weyl sequence through a hash whose shifts are whole bytes, for
 * AVR.
 */
final class RandomSequence {
  private int state;

  RandomSequence(int seed) {
    state = seed;
  }

  int next(int low, int high) {
    assert low <= high;
    state += 0x9E3779B9;
    int bits = state;
    bits = (bits ^ bits >>> 16) * 0x045D9F3B;
    bits = (bits ^ bits >>> 16) * 0x045D9F3B;
    bits ^= bits >>> 16;
    return (int) (low + Integer.toUnsignedLong(bits) % ((long) high - low + 1));
  }

  int state() {
    return state;
  }
}
