package org.ledscript.dsl.internal.analysis.datasheet;

import java.util.List;
import java.util.Objects;
import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.chips.AllowedRange;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Range;

/** The clock that times the scan: an external one, or what RSET and CSET give. */
final class OscillatorRange {
  private OscillatorRange() {}

  static void check(CheckedChain checked) {
    ModelledChip chip = checked.first(limits -> limits.oscillatorHz() != null).orElse(null);
    AllowedRange range = chip == null ? null : chip.model().limits().oscillatorHz();
    Double cset = checked.electrics().csetPicofarads();
    if (chip == null
        || range == null
        || (cset != null
            && !checked.has(
                DiagnosticId.OSCILLATOR_OUT_OF_RANGE,
                "the RC oscillator",
                CheckedChain.Need.CURRENT))) {
      return;
    }
    Double hertz = chip.model().oscillatorHz();
    if (hertz == null) {
      return;
    }
    if (range.contains(hertz)) {
      checked.writes().forEach(write -> checkDivider(checked, chip, hertz, write));
      return;
    }
    boolean slow = hertz < range.min();
    double limit = slow ? range.min() : range.max();
    String span = span(range);
    String need = ", but the " + chip.part().model() + " needs " + span;
    if (cset == null) {
      checked.report(
          DiagnosticId.OSCILLATOR_OUT_OF_RANGE,
          "oscillator",
          "the oscillator is " + QuantityText.hertz(hertz) + need,
          "feed it a clock of " + span,
          QuantityText.hertz(limit));
      return;
    }
    // The frequency falls with CSET and the pin's own capacitance.
    double stray = Objects.requireNonNull(chip.model().limits().strayPicofarads());
    double edge = (cset + stray) * hertz / limit - stray;
    String legal =
        edge <= 0
            ? null
            : QuantityText.plain(slow ? QuantityText.down(edge) : QuantityText.up(edge)) + " pF";
    checked.report(
        DiagnosticId.OSCILLATOR_OUT_OF_RANGE,
        "cset",
        "RSET and CSET give an oscillator of "
            + QuantityText.hertz(1e6 * QuantityText.beside(hertz / 1e6, limit / 1e6))
            + need,
        legal == null
            ? "use a smaller RSET, or an external 'oscillator'"
            : "use a CSET of " + legal + (slow ? " or less" : " or more"),
        legal);
  }

  private static void checkDivider(
      CheckedChain checked, ModelledChip chip, double hertz, Leaf.Write write) {
    Range values = write.value().range();
    for (int value = values.min(); value <= values.max(); value++) {
      AllowedRange range = chip.model().oscillatorHzAfter(write.address(), value);
      if (range != null && !range.contains(hertz)) {
        checked
            .context()
            .report(
                DiagnosticId.OSCILLATOR_OUT_OF_RANGE,
                checked.context().place(write),
                "the oscillator is "
                    + QuantityText.hertz(hertz)
                    + ", but with "
                    + Register.hex(value)
                    + " in this register the "
                    + chip.part().model()
                    + " needs "
                    + span(range),
                (hertz < range.min() ? "clear" : "set") + " the prescaler's bit in this value",
                List.of());
        return;
      }
    }
  }

  private static String span(AllowedRange range) {
    return QuantityText.hertz(range.min()) + " to " + QuantityText.hertz(range.max());
  }
}
