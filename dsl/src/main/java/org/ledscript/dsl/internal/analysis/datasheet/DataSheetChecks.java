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

  private static void check(CheckContext context) {
    for (List<ModelledChip> chips : context.worstCase().chips().byChain()) {
      CheckedChain checked = new CheckedChain(context, chips);
      ClockLimit.check(checked);
      SupplyRange.check(checked);
      LogicLevel.check(checked);
      TemperatureGrade.check(checked);
      if (RsetLimit.check(checked)) {
        SegmentCurrent.check(checked);
      }
      OscillatorRange.check(checked);
      LedHeadroom.check(checked);
      Heat.check(checked);
      SupplyBudget.check(checked);
      BusTime.checkRefresh(checked);
    }
    EvenBrightness.check(context);
    BlinkDrift.check(context);
    BusTime.check(context);
  }
}
