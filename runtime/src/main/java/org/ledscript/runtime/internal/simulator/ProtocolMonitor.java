package org.ledscript.runtime.internal.simulator;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.ledscript.runtime.internal.chips.Refusal;
import org.ledscript.runtime.internal.chips.SimulatedChip;
import org.ledscript.runtime.internal.chips.SimulatedChip.Select;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.families.PartChains;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.Part;
import org.ledscript.runtime.internal.simulator.ProtocolWarning.Kind;

/** Watches one chain's traffic, and words the warnings. */
final class ProtocolMonitor {
  private final Chain chain;
  private final SimulatedChip[] chips;
  private final LongSupplier clock;
  private final Consumer<ProtocolWarning> warnings;

  private final int maxClockHz;
  private final List<Integer> partOfChip = new ArrayList<>();
  private final Map<Refusal, Set<Integer>> refusedParts = new LinkedHashMap<>();
  private int neededBits;
  private int heldBits;
  private boolean clockReported;

  ProtocolMonitor(
      Chain chain, SimulatedChip[] chips, LongSupplier clock, Consumer<ProtocolWarning> warnings) {
    this.chain = chain;
    this.chips = chips;
    this.clock = clock;
    this.warnings = warnings;

    for (int index = 0; index < chain.parts().size(); index++) {
      Part part = chain.parts().get(index);
      for (int i = 0; i < part.chips(); i++) {
        partOfChip.add(index);
      }
    }
    maxClockHz = PartChains.maxClockHz(chain);
  }

  /**
   * Measures the chain, whose length on HCMS depends on control words that the latch may change.
   */
  void beforeLatch(Select select) {
    neededBits = 0;
    heldBits = 0;
    for (int i = 0; i < chips.length; i++) {
      int bits = chips[i].registerBits(select);
      heldBits += bits;
      neededBits += i == chips.length - 1 || !chips[i].passesThrough(select) ? bits : 0;
    }
  }

  void refused(int chip, Refusal refusal) {
    refusedParts.computeIfAbsent(refusal, key -> new LinkedHashSet<>()).add(partOfChip.get(chip));
  }

  void afterLatch(Select select, long clocks) {
    if (clocks > heldBits) {
      warn(Kind.LONG_PULSE, pulse("long", clocks, heldBits) + "the first bits are lost");
    } else if (clocks < neededBits && !isDeliberatelyShort(select, clocks)) {
      warn(Kind.SHORT_PULSE, pulse("short", clocks, neededBits) + "the chips latch old bits too");
    }
    refusedParts.forEach(
        (refusal, parts) -> {
          boolean unlisted = refusal.kind() == Refusal.Kind.UNKNOWN_REGISTER;
          warn(
              unlisted ? Kind.UNLISTED_REGISTER : Kind.RESERVED_REGISTER,
              names(parts) + (unlisted ? ": unlisted register: " : ": ") + refusal.message());
        });
    refusedParts.clear();
  }

  /** Only the first finding is reported, as a clock is the same for every pulse. */
  void clockMeasured(double leastHz, double likelyHz) {
    if (leastHz > maxClockHz && !clockReported) {
      clockReported = true;
      warn(
          Kind.CLOCK_TOO_FAST,
          chain.name()
              + ": the clock runs at about "
              + megahertz(likelyHz)
              + ", over the limit of "
              + megahertz(maxClockHz));
    }
  }

  void finalState() {
    warnOfChips(
        SimulatedChip::inDisplayTest, Kind.LEFT_IN_TEST, "left in display test, with all LEDs lit");
    warnOfChips(
        chip -> chip.asleep() && !chip.inDisplayTest(),
        Kind.LEFT_ASLEEP,
        "left asleep, in shutdown, with all LEDs dark");
  }

  /** HCMS drivers scroll by whole columns, and enter simultaneous mode one IC at a time. */
  private boolean isDeliberatelyShort(Select select, long clocks) {
    return Families.protocol(chain).shiftsPicture()
        && clocks > 0
        && clocks % 8 == 0
        && (select == Select.DATA || chips[0].passesThrough(select));
  }

  private String pulse(String fault, long clocks, int expected) {
    String found = chain.name() + ": " + fault + " pulse of " + clocks + " bits";
    return found + ", where the chain takes " + expected + "; ";
  }

  private void warnOfChips(Predicate<SimulatedChip> test, Kind kind, String state) {
    Set<Integer> parts = new LinkedHashSet<>();
    for (int i = 0; i < chips.length; i++) {
      if (test.test(chips[i])) {
        parts.add(partOfChip.get(i));
      }
    }
    if (!parts.isEmpty()) {
      warn(kind, names(parts) + ": " + state);
    }
  }

  /** The parts as a script names them: bus[0..2], bus[5]. */
  private String names(Set<Integer> parts) {
    List<String> runs = new ArrayList<>();
    for (int first : parts) {
      if (!parts.contains(first - 1)) {
        int last = first;
        while (parts.contains(last + 1)) {
          last++;
        }
        runs.add(chain.name() + "[" + first + (last > first ? ".." + last : "") + "]");
      }
    }
    return String.join(", ", runs);
  }

  private void warn(Kind kind, String message) {
    warnings.accept(new ProtocolWarning(clock.getAsLong(), kind, message));
  }

  private static String megahertz(double hertz) {
    BigDecimal rounded = BigDecimal.valueOf(hertz / 1e6).round(new MathContext(3));
    return rounded.stripTrailingZeros().toPlainString() + " MHz";
  }
}
