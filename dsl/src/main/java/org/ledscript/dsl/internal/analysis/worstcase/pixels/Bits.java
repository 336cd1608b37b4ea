package org.ledscript.dsl.internal.analysis.worstcase.pixels;

import java.util.function.LongBinaryOperator;

/** Sets of LEDs, as arrays of one length. */
final class Bits {
  private Bits() {}

  static void set(long[] bits, int position) {
    bits[position / Long.SIZE] |= 1L << position;
  }

  static boolean has(long[] bits, int position) {
    return (bits[position / Long.SIZE] >>> position & 1) != 0;
  }

  static int count(long[] bits) {
    int count = 0;
    for (long word : bits) {
      count += Long.bitCount(word);
    }
    return count;
  }

  static long[] and(long[] first, long[] second) {
    return combine(first, second, (a, b) -> a & b);
  }

  static long[] or(long[] first, long[] second) {
    return combine(first, second, (a, b) -> a | b);
  }

  static long[] without(long[] first, long[] second) {
    return combine(first, second, (a, b) -> a & ~b);
  }

  private static long[] combine(long[] first, long[] second, LongBinaryOperator operator) {
    long[] result = new long[first.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = operator.applyAsLong(first[i], second[i]);
    }
    return result;
  }
}
