package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.board.Chain;

/** The longest and the tightest of some updates. */
public final class BusPeaks {
  private final List<Chain> chains;
  private final long[] longestBits;
  private final double[] loads;
  private @Nullable Update tightest;

  BusPeaks(List<Chain> chains) {
    this.chains = chains;
    longestBits = new long[chains.size()];
    loads = new double[chains.size()];
  }

  /** How long the chain takes to send this many bits. */
  public static double ms(long bits, Chain chain) {
    return 1000.0 * bits / chain.clockHz();
  }

  static double ms(List<Long> bits, List<Chain> chains) {
    return IntStream.range(0, bits.size()).mapToDouble(i -> ms(bits.get(i), chains.get(i))).sum();
  }

  /** The chain's longest update, the first and refreshes aside. */
  public long longestBits(int chain) {
    return longestBits[chain];
  }

  /** The largest share of a step for which the chain is busy. */
  public double load(int chain) {
    return loads[chain];
  }

  /** The update that takes the largest share of its step. */
  public @Nullable Update tightest() {
    return tightest;
  }

  void offer(Update update) {
    for (int i = 0; i < loads.length; i++) {
      longestBits[i] = Math.max(longestBits[i], update.bits().get(i));
      loads[i] = Math.max(loads[i], ms(update.bits().get(i), chains.get(i)) / update.gapMs());
    }
    if (tightest == null || update.ms() / update.gapMs() > tightest.ms() / tightest.gapMs()) {
      tightest = update;
    }
  }

  void offerUntimed(int chain, long bits) {
    longestBits[chain] = Math.max(longestBits[chain], bits);
  }

  void absorb(BusPeaks other) {
    Arrays.setAll(longestBits, i -> Math.max(longestBits[i], other.longestBits[i]));
    Arrays.setAll(loads, i -> Math.max(loads[i], other.loads[i]));
    if (other.tightest != null) {
      offer(other.tightest);
    }
  }
}
