package org.ledscript.dsl.internal.analysis.datasheet;

import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.chips.AllowedRange;
import org.ledscript.runtime.internal.chips.Limits;

/** The ambient temperature, against the narrowest grade. */
final class TemperatureGrade {
  private TemperatureGrade() {}

  static void check(CheckedChain checked) {
    double ambient = checked.electrics().ambientCelsius();
    ModelledChip chip = checked.lowest(model -> model.limits().ambientCelsius().max());
    AllowedRange grade = chip.model().limits().ambientCelsius();
    if (!grade.contains(ambient)) {
      String span = QuantityText.plain(grade.min()) + " to " + QuantityText.celsius(grade.max());
      checked.report(
          DiagnosticId.AMBIENT_OUT_OF_RANGE,
          "ambient",
          "the ambient is "
              + QuantityText.celsius(ambient)
              + ", but the "
              + chip.part().code()
              + " is graded for "
              + span,
          "keep the board within "
              + span
              + (Limits.EXTENDED_GRADE.contains(ambient) ? ", or order the part in grade E" : ""),
          QuantityText.celsius(ambient < grade.min() ? grade.min() : grade.max()));
    }
  }
}
