package org.ledscript.dsl.internal.analysis.datasheet;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.chips.AllowedRange;
import org.ledscript.runtime.internal.chips.Family;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Electrics;

/** The LEDs' forward voltage: below their supply, and by enough for the drivers to regulate. */
final class LedHeadroom {
  private LedHeadroom() {}

  static void check(CheckedChain chain) {
    Electrics electrics = chain.electrics();
    List<ModelledChip> driving = chain.chips().stream().filter(chip -> headroom(chip) > 0).toList();
    if (driving.isEmpty()) {
      // Transistors can switch any supply, and drop next to nothing.
      if (electrics.externalDrivers() && electrics.ledSupplyVolts() != null) {
        canLight(chain, "led_supply", electrics.ledSupplyVolts());
      }
      return;
    }
    double supply = chain.highestSupplyVolts();
    if (!canLight(chain, "supply", supply)) {
      return;
    }
    ModelledChip chip = Collections.max(driving, Comparator.comparingDouble(LedHeadroom::headroom));
    double needed = headroom(chip);
    double drop = electrics.ledDropVolts();
    if (!new AllowedRange(needed, Double.MAX_VALUE).contains(supply - drop)) {
      CheckContext context = chain.context();
      context.report(
          DiagnosticId.LED_HEADROOM,
          context.place(chain.chain(), "led_drop", "supply"),
          "a supply of "
              + (electrics.supplyVolts() == null ? "at most " : "")
              + QuantityText.volts(supply)
              + " and an LED drop of "
              + QuantityText.volts(drop)
              + " leave "
              + QuantityText.volts(supply - drop)
              + ", but the "
              + chip.part().model()
              + " needs "
              + QuantityText.volts(needed),
          (chip.model().limits().supplyVolts().contains(drop + needed)
                  ? "raise the supply to " + QuantityText.volts(drop + needed) + ", or use"
                  : "use")
              + " LEDs that drop at most "
              + QuantityText.volts(supply - needed),
          List.of());
    } else if (drop + needed > chip.model().limits().supplyVolts().min()) {
      chain.has(DiagnosticId.LED_HEADROOM, "the drivers' headroom", CheckedChain.Need.SUPPLY);
    }
  }

  /** None if the LEDs are built in, or driven through transistors. */
  private static double headroom(ModelledChip chip) {
    Double volts = chip.model().limits().headroomVolts();
    return volts == null || chip.model().hasExternalDrivers() ? 0 : volts;
  }

  private static boolean canLight(CheckedChain chain, String property, double supply) {
    double drop = chain.electrics().ledDropVolts();
    if (drop < supply) {
      return true;
    }
    boolean hasTransistors = property.equals("led_supply");
    boolean canAddThem =
        !hasTransistors
            && chain.chips().stream()
                .allMatch(chip -> Families.of(chip.part()).ledPins() == Family.LedPins.SEPARATE);
    CheckContext context = chain.context();
    context.report(
        DiagnosticId.LED_DROP_TOO_HIGH,
        context.place(chain.chain(), "led_drop", property),
        "LEDs that drop "
            + QuantityText.volts(drop)
            + " cannot light from "
            + (hasTransistors ? "an LED supply of " : "a supply of ")
            + (hasTransistors || chain.electrics().supplyVolts() != null ? "" : "at most ")
            + QuantityText.volts(supply),
        "use LEDs that drop less"
            + (hasTransistors ? ", or raise 'led_supply'" : "")
            + (canAddThem
                ? ", or switch a higher 'led_supply' with transistors and state 'drivers external'"
                : ""),
        List.of());
    return false;
  }
}
