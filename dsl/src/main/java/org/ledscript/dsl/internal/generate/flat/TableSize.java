package org.ledscript.dsl.internal.generate.flat;

import java.util.Locale;

/** What a flat table holds, or is expected to. */
record TableSize(double pulses, double bytes, double instants) {
  static final TableSize NOTHING = new TableSize(0, 0, 0);
  static final TableSize LIMIT = new TableSize(1_000_000, 32_000_000, 2_000_000);

  TableSize plus(TableSize other) {
    return new TableSize(pulses + other.pulses, bytes + other.bytes, instants + other.instants);
  }

  TableSize minus(TableSize other) {
    return plus(other.times(-1));
  }

  TableSize times(double factor) {
    return new TableSize(pulses * factor, bytes * factor, instants * factor);
  }

  /** The share that is used of the nearest limit. */
  double share() {
    return Math.max(
        pulses / LIMIT.pulses, Math.max(bytes / LIMIT.bytes, instants / LIMIT.instants));
  }

  /** The limit that it passes, in words. */
  String limitPassed() {
    if (pulses > LIMIT.pulses) {
      return words(LIMIT.pulses, "pulses");
    }
    return bytes > LIMIT.bytes ? words(LIMIT.bytes, "bytes") : words(LIMIT.instants, "instants");
  }

  private static String words(double count, String what) {
    return String.format(Locale.ROOT, "%,.0f %s", count, what);
  }
}
