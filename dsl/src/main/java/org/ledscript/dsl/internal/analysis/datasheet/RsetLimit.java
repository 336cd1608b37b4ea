package org.ledscript.dsl.internal.analysis.datasheet;

import java.util.Objects;
import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.chips.AllowedRange;
import org.ledscript.runtime.internal.chips.ElectricalModel;

/** RSET, against the least that every part allows. */
final class RsetLimit {
  private RsetLimit() {}

  /** Returns whether it passed. */
  static boolean check(CheckedChain checked) {
    Double rset = checked.electrics().rsetOhms();
    ModelledChip chip = checked.lowest(model -> -least(model));
    double least = least(chip.model());
    if (rset == null || new AllowedRange(least, Double.MAX_VALUE).contains(rset)) {
      return true;
    }
    String advised = QuantityText.ohms(Math.max(least, QuantityText.up(recommended(chip.model()))));
    checked.report(
        DiagnosticId.RSET_TOO_LOW,
        "rset",
        "RSET is "
            + QuantityText.ohms(rset)
            + ", but the "
            + chip.part().model()
            + " needs at least "
            + QuantityText.ohms(least),
        "fit "
            + advised
            + " or more, which keeps these LEDs to "
            + QuantityText.milliamps(chip.model().limits().maxSegmentMilliamps()),
        advised);
    return false;
  }

  private static double least(ElectricalModel model) {
    return Objects.requireNonNullElse(model.limits().minRsetOhms(), 0.0);
  }

  private static double recommended(ElectricalModel model) {
    return Objects.requireNonNullElse(
        model.rsetForMilliamps(model.limits().maxSegmentMilliamps()), 0.0);
  }
}
