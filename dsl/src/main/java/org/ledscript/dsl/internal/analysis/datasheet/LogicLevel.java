package org.ledscript.dsl.internal.analysis.datasheet;

import java.util.function.ToDoubleFunction;
import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.chips.AllowedRange;
import org.ledscript.runtime.internal.chips.ElectricalModel;
import org.ledscript.runtime.internal.chips.Limits;

/** The controller's high level: enough to be read as high, and not so much that it does damage. */
final class LogicLevel {
  private static final String SHIFT =
      "put a level shifter in the clock, data and chip-select lines, and state its output level";

  private LogicLevel() {}

  static void check(CheckedChain chain) {
    chain.has(DiagnosticId.LOGIC_LEVEL_LOW, "the logic level", CheckedChain.Need.LOGIC);
    Double logic = chain.electrics().logicVolts();
    if (logic != null) {
      checkLowest(chain, logic);
      checkHighest(chain, logic);
    }
  }

  private static void checkLowest(CheckedChain chain, double logic) {
    ModelledChip chip = chain.lowest(model -> -model.limits().logic().highVolts());
    Limits.Logic levels = chip.model().limits().logic();
    if (logic < levels.highVolts()) {
      boolean readAsLow = logic <= levels.lowVolts();
      chain.report(
          readAsLow ? DiagnosticId.LOGIC_OUT_OF_RANGE : DiagnosticId.LOGIC_LEVEL_LOW,
          "logic",
          found(logic, chip)
              + (readAsLow ? " reads that as low, and" : "")
              + " needs at least "
              + QuantityText.volts(levels.highVolts())
              + " to read a high",
          SHIFT,
          null);
    }
  }

  /** Without a supply, only what is too much at the highest is certain. */
  private static void checkHighest(CheckedChain chain, double logic) {
    Double supply = chain.electrics().supplyVolts();
    ToDoubleFunction<ElectricalModel> rating =
        model -> model.limits().logic().maxVoltsAt(chain.highestSupplyVolts());
    ModelledChip chip = chain.lowest(rating);
    Limits limits = chip.model().limits();
    double most = rating.applyAsDouble(chip.model());
    if (!new AllowedRange(0, most).contains(logic)) {
      boolean followsSupply = limits.logic().maxVolts() == null;
      chain.report(
          DiagnosticId.LOGIC_OUT_OF_RANGE,
          "logic",
          found(logic, chip)
              + " is damaged by more than "
              + QuantityText.volts(most)
              + (supply == null || !followsSupply
                  ? ""
                  : " at a supply of " + QuantityText.volts(supply)),
          followsSupply && limits.supplyVolts().contains(logic)
              ? "supply it with " + QuantityText.volts(logic) + " too, or " + SHIFT
              : SHIFT,
          null);
    } else if (logic > limits.logic().maxVoltsAt(limits.supplyVolts().min())) {
      chain.has(
          DiagnosticId.LOGIC_OUT_OF_RANGE,
          "the logic level at a low supply",
          CheckedChain.Need.SUPPLY);
    }
  }

  private static String found(double logic, ModelledChip chip) {
    return "the logic level is " + QuantityText.volts(logic) + ", but the " + chip.part().model();
  }
}
