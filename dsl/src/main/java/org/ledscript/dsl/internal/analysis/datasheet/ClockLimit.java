package org.ledscript.dsl.internal.analysis.datasheet;

import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.chips.ElectricalModel;
import org.ledscript.runtime.internal.chips.Limits;

/** The serial clock, against the slowest part at the chain's supply. */
final class ClockLimit {
  private ClockLimit() {}

  static void check(CheckedChain checked) {
    ModelledChip slowest = checked.lowest(ElectricalModel::maxClockHz);
    int clock = checked.chain().clockHz();
    int limit = slowest.model().maxClockHz();
    Limits.Clock limits = slowest.model().limits().clock();
    if (clock > limit) {
      String why = limit < limits.maxHz() ? " below " + QuantityText.volts(limits.fromVolts()) : "";
      checked.report(
          DiagnosticId.CLOCK_TOO_FAST,
          "clock",
          "the clock is "
              + QuantityText.hertz(clock)
              + ", but the "
              + slowest.part().model()
              + " takes at most "
              + QuantityText.hertz(limit)
              + why,
          "lower the clock to " + QuantityText.hertz(limit) + " or less",
          QuantityText.hertz(limit));
    } else if (clock > limits.lowSupplyMaxHz()) {
      checked.has(
          DiagnosticId.CLOCK_TOO_FAST, "the clock at a low supply", CheckedChain.Need.SUPPLY);
    }
  }
}
