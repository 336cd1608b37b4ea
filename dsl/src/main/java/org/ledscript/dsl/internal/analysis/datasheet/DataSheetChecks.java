package org.ledscript.dsl.internal.analysis.datasheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.dsl.internal.analysis.worstcase.WorstCase;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.SourceMap;
import org.ledscript.runtime.internal.model.program.Program;

/** Runs every data-sheet check. */
public final class DataSheetChecks {
  private DataSheetChecks() {}

  public static void check(Program program, SourceMap sources, Consumer<Diagnostic> sink) {
    check(new CheckContext(program, sources, new WorstCase(program), sink, unused -> {}));
  }

  /** The checks that cannot be made for want of a value. */
  public static List<Skipped> skipped(Program program, WorstCase worstCase) {
    List<Skipped> skipped = new ArrayList<>();
    check(new CheckContext(program, new SourceMap(), worstCase, unused -> {}, skipped::add));
    return skipped;
  }

  private static void check(CheckContext design) {
    for (List<ModelledChip> chips : design.worstCase().chips().byChain()) {
      CheckedChain circuit = new CheckedChain(design, chips);
      ClockLimit.check(circuit);
      SupplyRange.check(circuit);
      LogicLevel.check(circuit);
      TemperatureGrade.check(circuit);
      if (RsetLimit.check(circuit)) {
        SegmentCurrent.check(circuit);
      }
      OscillatorRange.check(circuit);
      LedHeadroom.check(circuit);
      Heat.check(circuit);
      SupplyBudget.check(circuit);
      BusTime.checkRefresh(circuit);
    }
    EvenBrightness.check(design);
    BlinkDrift.check(design);
    BusTime.check(design);
  }
}
