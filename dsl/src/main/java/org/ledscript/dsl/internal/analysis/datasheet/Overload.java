package org.ledscript.dsl.internal.analysis.datasheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.analysis.worstcase.BoardChips;
import org.ledscript.dsl.internal.analysis.worstcase.ChipLoad;
import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.dsl.internal.analysis.worstcase.Peaks;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.print.Tally;
import org.ledscript.runtime.internal.chips.ElectricalModel;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Statement;

/** Reports a frame that is too much for a chain, with the brightness and current that would do. */
final class Overload {
  /** The frame once more, with no level above a ceiling and with other models. */
  @FunctionalInterface
  interface Trial {
    boolean passes(int ceiling, Function<ModelledChip, ElectricalModel> models);
  }

  private final CheckedChain checked;
  private final Peaks.Peak peak;
  private final Trial trial;

  Overload(CheckedChain checked, Peaks.Peak peak, Trial trial) {
    this.checked = checked;
    this.peak = peak;
    this.trial = trial;
  }

  /** As in "with 64 LEDs lit at brightness 15". */
  String circumstances() {
    List<ChipLoad> lit = peak.uses().stream().filter(use -> use.load().lit() > 0).toList();
    if (lit.isEmpty()) {
      return "with no LED lit";
    } else if (lit.stream().anyMatch(ChipLoad::fixedDuty)) {
      return "in a lamp test";
    }
    IntSummaryStatistics levels = lit.stream().mapToInt(ChipLoad::level).summaryStatistics();
    return "with "
        + Tally.count(lit.stream().mapToInt(use -> use.load().lit()).sum(), "LED")
        + " lit at brightness "
        + (levels.getMin() < levels.getMax() ? levels.getMin() + " to " : "")
        + levels.getMax();
  }

  /**
   * @param property where to point if no statement is to blame
   * @param otherwise one more remedy, as a noun; may be empty
   */
  void report(DiagnosticId id, String property, String message, String otherwise) {
    CheckContext context = checked.context();
    List<String> remedies = new ArrayList<>();
    List<Diagnostic.Fix> fixes = new ArrayList<>();
    int level = ChipLoad.TOP_LEVEL;
    while (level >= 0 && !trial.passes(level, ModelledChip::model)) {
      level--;
    }
    if (level >= 0) {
      remedies.add("brightness " + level + (level > 0 ? " or less" : ""));
      fixes.addAll(dimming(level));
    }
    CurrentSetting.highest(checked, models -> trial.passes(ChipLoad.TOP_LEVEL, models))
        .ifPresent(
            setting -> {
              remedies.add(setting.words());
              fixes.addAll(context.fix(checked.chain(), setting.property(), setting.value()));
            });
    if (!otherwise.isEmpty()) {
      remedies.add(otherwise);
    }
    String preface =
        level < 0 && peak.uses().stream().anyMatch(ChipLoad::fixedDuty)
            ? "brightness does not dim a lamp test, but "
            : "";
    context.report(
        id,
        context
            .place(peak.provenance().statement())
            .or(() -> context.place(checked.chain(), property)),
        message,
        remedies.isEmpty()
            ? "no brightness or current would pass; check '" + property + "'"
            : preface + "it would pass with " + String.join(", or with ", remedies),
        fixes);
  }

  /** An edit of the number that set the brightest chip's level. */
  private List<Diagnostic.Fix> dimming(int level) {
    CheckContext context = checked.context();
    int place =
        IntStream.range(0, peak.uses().size())
            .boxed()
            .max(Comparator.comparingInt(i -> peak.uses().get(i).level()))
            .orElse(0);
    ModelledChip chip = peak.chips().get(place);
    Statement setter = peak.provenance().levelSetter();
    if (setter == null) {
      return context.program().board().displays().stream()
          .filter(display -> display.chips().contains(chip.id()) && display.brightness() > level)
          .flatMap(display -> context.fix(display, "brightness", Integer.toString(level)).stream())
          .toList();
    }
    return BoardChips.levelSetBy(setter) instanceof Expression.Constant constant
            && constant.value() > level
            && context.worstCase().chips().controlledBy(setter).contains(chip)
        ? context.fix(setter, "level", Integer.toString(level))
        : List.of();
  }
}
