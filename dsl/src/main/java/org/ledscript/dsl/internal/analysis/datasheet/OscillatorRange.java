package org.ledscript.dsl.internal.analysis.datasheet;

import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.chips.AllowedRange;
import org.ledscript.runtime.internal.chips.max695x.Max695x;

/** The clock that times the scan: an external one, or what RSET and CSET give. */
final class OscillatorRange {
  private OscillatorRange() {}

  static void check(CheckedChain circuit) {
    ModelledChip chip = circuit.first(limits -> limits.oscillatorHz() != null).orElse(null);
    AllowedRange range = chip == null ? null : chip.model().limits().oscillatorHz();
    Double cset = circuit.electrics().csetPicofarads();
    if (chip == null
        || range == null
        || (cset != null
            && !circuit.has(
                DiagnosticId.OSCILLATOR_OUT_OF_RANGE,
                "the RC oscillator",
                CheckedChain.Need.CURRENT))) {
      return;
    }
    Double hertz = chip.model().oscillatorHz();
    if (hertz == null || range.contains(hertz)) {
      return;
    }
    boolean slow = hertz < range.min();
    double limit = slow ? range.min() : range.max();
    String span = QuantityText.hertz(range.min()) + " to " + QuantityText.hertz(range.max());
    String need = ", but the " + chip.part().model() + " needs " + span;
    if (cset == null) {
      circuit.report(
          DiagnosticId.OSCILLATOR_OUT_OF_RANGE,
          "oscillator",
          "the oscillator is " + QuantityText.hertz(hertz) + need,
          "feed it a clock of " + span,
          QuantityText.hertz(limit));
      return;
    }
    // The frequency falls with CSET and the pin's own capacitance.
    double edge = (cset + Max695x.STRAY_PICOFARADS) * hertz / limit - Max695x.STRAY_PICOFARADS;
    String legal =
        edge <= 0
            ? null
            : QuantityText.plain(slow ? QuantityText.down(edge) : QuantityText.up(edge)) + " pF";
    circuit.report(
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
}
