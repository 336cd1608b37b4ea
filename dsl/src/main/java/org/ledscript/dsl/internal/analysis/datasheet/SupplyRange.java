package org.ledscript.dsl.internal.analysis.datasheet;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.chips.AllowedRange;
import org.ledscript.runtime.internal.chips.Limits;

/** The supply, and the LED supply of parts that have one. */
final class SupplyRange {
  private SupplyRange() {}

  static void check(CheckedChain checked) {
    checked.has(DiagnosticId.SUPPLY_OUT_OF_RANGE, "the supply voltage", CheckedChain.Need.SUPPLY);
    Double supply = checked.electrics().supplyVolts();
    Double ledSupply = checked.electrics().ledSupplyVolts();
    boolean wrong =
        supply != null && outside(checked, "supply", "supply", supply, Limits::supplyVolts);
    if (ledSupply != null) {
      outside(checked, "led_supply", "LED supply", ledSupply, Limits::ledSupplyVolts);
    } else if (supply != null && !wrong) {
      outside(
          checked, "supply", "LED supply, which follows 'supply',", supply, Limits::ledSupplyVolts);
    }
  }

  private static boolean outside(
      CheckedChain checked,
      String property,
      String name,
      double volts,
      Function<Limits, @Nullable AllowedRange> allowed) {
    for (ModelledChip chip : checked.chips()) {
      AllowedRange range = allowed.apply(chip.model().limits());
      if (range != null && !range.contains(volts)) {
        String span = QuantityText.plain(range.min()) + " to " + QuantityText.volts(range.max());
        boolean follows = property.equals("supply") && !name.equals(property);
        checked.report(
            DiagnosticId.SUPPLY_OUT_OF_RANGE,
            property,
            "the "
                + name
                + " is "
                + QuantityText.volts(volts)
                + ", but the "
                + chip.part().model()
                + " needs "
                + span,
            follows
                ? "give the LEDs " + span + ", and state it with 'led_supply'"
                : "supply "
                    + span
                    + ", or choose a part that is made for "
                    + QuantityText.volts(volts),
            QuantityText.volts(volts < range.min() ? range.min() : range.max()));
        return true;
      }
    }
    return false;
  }
}
