package org.ledscript.dsl.internal.analysis.datasheet;

import java.util.List;
import java.util.Objects;
import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.chips.AllowedRange;

/** The voltage that the LEDs leave to a driver that needs some to regulate. */
final class LedHeadroom {
  private LedHeadroom() {}

  static void check(CheckedChain circuit) {
    ModelledChip chip = circuit.first(limits -> limits.headroomVolts() != null).orElse(null);
    if (chip == null
        || !circuit.has(
            DiagnosticId.LED_HEADROOM, "the drivers' headroom", CheckedChain.Need.SUPPLY)) {
      return;
    }
    double needed = Objects.requireNonNull(chip.model().limits().headroomVolts());
    double supply = Objects.requireNonNull(circuit.electrics().supplyVolts());
    double drop = circuit.electrics().ledDropVolts();
    if (!new AllowedRange(needed, Double.MAX_VALUE).contains(supply - drop)) {
      CheckContext design = circuit.design();
      design.report(
          DiagnosticId.LED_HEADROOM,
          design.place(circuit.chain(), "led_drop", "supply"),
          "a supply of "
              + QuantityText.volts(supply)
              + " and an LED drop of "
              + QuantityText.volts(drop)
              + " leave "
              + QuantityText.volts(supply - drop)
              + ", but the "
              + chip.part().model()
              + " needs "
              + QuantityText.volts(needed),
          "raise the supply to "
              + QuantityText.volts(drop + needed)
              + ", or use LEDs that drop at most "
              + QuantityText.volts(supply - needed),
          List.of());
    }
  }
}
