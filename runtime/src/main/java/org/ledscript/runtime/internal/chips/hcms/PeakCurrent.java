package org.ledscript.runtime.internal.chips.hcms;

import java.util.Arrays;
import org.ledscript.runtime.internal.model.board.Electrics;

/** The four settings of bits D5 and D4 in control word 0, weakest first. */
enum PeakCurrent {
  LOWEST(0x20, 4.0),
  LOW(0x10, 6.4),
  DEFAULT(0x00, 9.3),
  HIGHEST(0x30, 12.8);

  private final int bits;
  private final double milliamps;

  PeakCurrent(int bits, double milliamps) {
    this.bits = bits;
    this.milliamps = milliamps;
  }

  /** The setting nearest to the chain's {@code current}. */
  static PeakCurrent of(Electrics electrics) {
    Double wanted = electrics.currentMilliamps();
    PeakCurrent nearest = DEFAULT;
    if (wanted != null) {
      for (PeakCurrent setting : values()) {
        if (Math.abs(setting.milliamps - wanted) < Math.abs(nearest.milliamps - wanted)) {
          nearest = setting;
        }
      }
    }
    return nearest;
  }

  /** The setting that a control word 0 picks. */
  static PeakCurrent in(int control0) {
    return Arrays.stream(values())
        .filter(setting -> setting.bits == (control0 & Hcms.CURRENT))
        .findFirst()
        .orElseThrow();
  }

  int bits() {
    return bits;
  }

  double milliamps() {
    return milliamps;
  }
}
