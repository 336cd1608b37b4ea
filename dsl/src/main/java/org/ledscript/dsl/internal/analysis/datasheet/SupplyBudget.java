package org.ledscript.dsl.internal.analysis.datasheet;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.analysis.worstcase.Peaks;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.chips.AllowedRange;

/** The chain's mean current on its worst frame, against what the supply can deliver. */
final class SupplyBudget {
  private SupplyBudget() {}

  static void check(CheckedChain checked) {
    if (!checked.has(
        DiagnosticId.OVER_BUDGET,
        "the supply current",
        CheckedChain.Need.BUDGET,
        CheckedChain.Need.CURRENT)) {
      return;
    }
    int index = checked.chips().get(0).id().chain();
    double budget = Objects.requireNonNull(checked.electrics().budgetMilliamps());
    Peaks.Peak peak =
        checked
            .context()
            .worstCase()
            .peaks(bound -> within(bound.ofChain(index).meanMilliamps(), budget))
            .ofChain(index);
    double mean = Objects.requireNonNull(peak.meanMilliamps());
    if (!within(mean, budget)) {
      Overload overload =
          new Overload(
              checked,
              peak,
              (ceiling, models) -> within(peak.meanMilliamps(ceiling, models), budget));
      overload.report(
          DiagnosticId.OVER_BUDGET,
          "budget",
          "'"
              + checked.chain().name()
              + "' can draw "
              + QuantityText.milliamps(QuantityText.beside(mean, budget))
              + " "
              + overload.circumstances()
              + ", but the budget is "
              + QuantityText.milliamps(budget),
          "a supply of " + QuantityText.milliamps(QuantityText.up(mean)));
    }
  }

  private static boolean within(@Nullable Double milliamps, double budget) {
    return milliamps == null || new AllowedRange(0, budget).contains(milliamps);
  }
}
