package org.ledscript.dsl.internal.analysis.datasheet;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.ledscript.dsl.internal.analysis.worstcase.ChipLoad;
import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.dsl.internal.analysis.worstcase.Peaks;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.chips.ElectricalModel;

/** Each chip's dissipation on its worst frame, against what it can shed. */
final class Heat {
  private Heat() {}

  static void check(CheckedChain checked) {
    if (checked.chips().stream().allMatch(chip -> chip.model().hasExternalDrivers())
        || !checked.has(
            DiagnosticId.TOO_HOT, "heat", CheckedChain.Need.SUPPLY, CheckedChain.Need.CURRENT)) {
      return;
    }
    Peaks peaks =
        checked
            .context()
            .worstCase()
            .peaks(bound -> hot(checked, bound, ChipLoad.TOP_LEVEL, ModelledChip::model).isEmpty());
    List<ModelledChip> hot = hot(checked, peaks, ChipLoad.TOP_LEVEL, ModelledChip::model);
    if (hot.isEmpty()) {
      return;
    }
    ModelledChip hottest =
        Collections.max(hot, Comparator.comparingDouble(chip -> watts(chip, peaks) - limit(chip)));
    Overload overload =
        new Overload(
            checked,
            peaks.of(hottest),
            (ceiling, models) -> hot(checked, peaks, ceiling, models).isEmpty());
    double watts = watts(hottest, peaks);
    double limit = limit(hottest);
    boolean rated = watts > hottest.model().limits().thermal().ratedWatts();
    double coolEnough =
        hot.stream()
            .mapToDouble(
                chip -> chip.model().limits().thermal().maxAmbientCelsius(watts(chip, peaks)))
            .min()
            .orElseThrow();
    overload.report(
        DiagnosticId.TOO_HOT,
        "ambient",
        (hottest.part().chips() > 1 ? "an IC of " : "")
            + hottest.name()
            + " can dissipate "
            + QuantityText.plain(QuantityText.beside(watts, limit))
            + " W "
            + overload.circumstances()
            + ", but the limit of the "
            + hottest.part().code()
            + " at "
            + QuantityText.celsius(checked.electrics().ambientCelsius())
            + " is "
            + QuantityText.plain(QuantityText.beside(limit, watts))
            + " W"
            + (hot.size() > 1 ? "; " + hot.size() + " chips are over it" : ""),
        rated || coolEnough < 0
            ? ""
            : "an ambient of " + QuantityText.celsius(QuantityText.down(coolEnough)) + " or less");
  }

  private static List<ModelledChip> hot(
      CheckedChain checked,
      Peaks peaks,
      int ceiling,
      Function<ModelledChip, ElectricalModel> models) {
    return checked.chips().stream()
        .filter(chip -> models.apply(chip).tooHot(peaks.use(chip).dimmedTo(ceiling, chip.model())))
        .toList();
  }

  private static double watts(ModelledChip chip, Peaks peaks) {
    return Objects.requireNonNull(chip.model().watts(peaks.use(chip).load()));
  }

  private static double limit(ModelledChip chip) {
    return Math.max(
        0, chip.model().limits().thermal().maxWatts(chip.chain().electrics().ambientCelsius()));
  }
}
