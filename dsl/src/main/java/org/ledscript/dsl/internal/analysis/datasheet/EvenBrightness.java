package org.ledscript.dsl.internal.analysis.datasheet;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.print.Tally;
import org.ledscript.runtime.internal.model.board.Display;

/** The chips of one display must scan as many digits, at the same current. */
final class EvenBrightness {
  /** Currents this close differ by less than good resistors do. */
  private static final double TOLERANCE = 1.01;

  private EvenBrightness() {}

  static void check(CheckContext context) {
    for (Display display : context.program().board().displays()) {
      List<ModelledChip> chips =
          display.chips().stream().map(context.worstCase().chips()::of).toList();
      if (chips.size() > 1 && scansAlike(context, display, chips)) {
        currents(context, display, chips);
      }
    }
  }

  private static boolean scansAlike(
      CheckContext context, Display display, List<ModelledChip> chips) {
    ModelledChip fewest = Collections.min(chips, Comparator.comparingInt(ModelledChip::scanDigits));
    ModelledChip most = Collections.max(chips, Comparator.comparingInt(ModelledChip::scanDigits));
    if (fewest.scanDigits() < most.scanDigits()) {
      context.report(
          DiagnosticId.UNEVEN_BRIGHTNESS,
          context.place(display),
          fewest.name()
              + " scans "
              + Tally.count(fewest.scanDigits(), "digit")
              + " and "
              + most.name()
              + " scans "
              + most.scanDigits()
              + ", so part of '"
              + display.name()
              + "' is brighter",
          "choose a 'count' that lets all its chips scan the same number",
          List.of());
    }
    return fewest.scanDigits() == most.scanDigits();
  }

  private static void currents(CheckContext context, Display display, List<ModelledChip> chips) {
    Set<Integer> chains = new TreeSet<>(chips.stream().map(chip -> chip.id().chain()).toList());
    for (int chain : chains.size() > 1 ? chains : Set.<Integer>of()) {
      new CheckedChain(context, context.worstCase().chips().byChain().get(chain))
          .has(
              DiagnosticId.UNEVEN_BRIGHTNESS,
              "equal currents across '" + display.name() + "'",
              CheckedChain.Need.CURRENT);
    }
    List<ModelledChip> known =
        chips.stream()
            .filter(chip -> chip.model().segmentMilliamps() != null)
            .sorted(Comparator.comparingDouble(EvenBrightness::milliamps))
            .toList();
    if (known.isEmpty()) {
      return;
    }
    ModelledChip weakest = known.get(0);
    ModelledChip strongest = known.get(known.size() - 1);
    if (milliamps(strongest) > TOLERANCE * milliamps(weakest) + 1e-9) {
      context.report(
          DiagnosticId.UNEVEN_BRIGHTNESS,
          context.place(display),
          drives(strongest)
              + " and "
              + drives(weakest)
              + ", so part of '"
              + display.name()
              + "' is brighter",
          "give all its chips the same segment current",
          List.of());
    }
  }

  private static String drives(ModelledChip chip) {
    return chip.name() + " drives " + QuantityText.milliamps(QuantityText.rounded(milliamps(chip)));
  }

  private static double milliamps(ModelledChip chip) {
    return Objects.requireNonNull(chip.model().segmentMilliamps());
  }
}
