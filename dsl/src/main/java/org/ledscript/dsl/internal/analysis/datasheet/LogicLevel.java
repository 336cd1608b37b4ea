package org.ledscript.dsl.internal.analysis.datasheet;

import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;

/** The controller's high level, against what every part is sure to read as high. */
final class LogicLevel {
  private LogicLevel() {}

  static void check(CheckedChain circuit) {
    circuit.has(DiagnosticId.LOGIC_LEVEL_LOW, "the logic level", CheckedChain.Need.LOGIC);
    Double logic = circuit.electrics().logicVolts();
    ModelledChip fussiest = circuit.lowest(model -> -model.limits().logicHighVolts());
    double least = fussiest.model().limits().logicHighVolts();
    if (logic != null && logic < least) {
      circuit.report(
          DiagnosticId.LOGIC_LEVEL_LOW,
          "logic",
          "the logic level is "
              + QuantityText.volts(logic)
              + ", but the "
              + fussiest.part().model()
              + " needs at least "
              + QuantityText.volts(least)
              + " to read a high",
          "put a level shifter in the clock, data and chip-select lines, and state its output level",
          null);
    }
  }
}
