package org.ledscript.dsl.internal.analysis.datasheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.print.Tally;
import org.ledscript.runtime.internal.chips.AllowedRange;
import org.ledscript.runtime.internal.chips.ElectricalModel;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.model.program.Leaf;

/** The segment current, against the drivers' limit and the lower one for few scanned digits. */
final class SegmentCurrent {
  /** The fewest digits that a chip scans, and the raw write that makes it so, if one does. */
  private record Scan(ModelledChip chip, int digits, Leaf.@Nullable Write write) {
    double limit() {
      return Objects.requireNonNullElse(
          chip.model().maxMilliampsWhenScanning(digits), Double.POSITIVE_INFINITY);
    }
  }

  private SegmentCurrent() {}

  static void check(CheckedChain checked) {
    if (!checked.has(
        DiagnosticId.CURRENT_TOO_HIGH, "the segment current", CheckedChain.Need.CURRENT)) {
      return;
    }
    Optional<Scan> fewest =
        scans(checked)
            .filter(scan -> exceeds(scan.chip, scan.limit()))
            .min(Comparator.comparingDouble(Scan::limit));
    if (fewest.isPresent()) {
      tooFewDigits(checked, fewest.get());
      return;
    }
    ModelledChip chip = checked.lowest(model -> -milliamps(model));
    double limit = chip.model().limits().maxSegmentMilliamps();
    if (exceeds(chip, limit)) {
      CurrentSetting legal = CurrentSetting.atMost(checked, chip, limit);
      boolean stated = checked.electrics().rsetOhms() == null;
      checked.report(
          stated ? DiagnosticId.CURRENT_TOO_HIGH : DiagnosticId.CURRENT_ABOVE_RECOMMENDED,
          legal.property(),
          found(checked, chip, limit)
              + ", but the "
              + chip.part().model()
              + (stated ? " drives at most " : " is meant for at most ")
              + QuantityText.milliamps(limit),
          "use " + legal.words(),
          legal.value());
    }
  }

  private static void tooFewDigits(CheckedChain checked, Scan scan) {
    CheckContext context = checked.context();
    CurrentSetting legal = CurrentSetting.atMost(checked, scan.chip, scan.limit());
    context.report(
        DiagnosticId.CURRENT_TOO_HIGH,
        context.place(scan.write).or(() -> context.place(checked.chain(), legal.property())),
        found(checked, scan.chip, scan.limit())
            + ", but "
            + scan.chip.name()
            + " scans only "
            + Tally.count(scan.digits, "digit")
            + " and may then drive at most "
            + QuantityText.milliamps(scan.limit()),
        "use "
            + legal.words()
            + ", scan more digits, or state 'drivers external' if transistors drive the LEDs",
        context.fix(checked.chain(), legal.property(), legal.value()));
  }

  private static Stream<Scan> scans(CheckedChain checked) {
    List<Scan> scans = new ArrayList<>();
    checked.chips().forEach(chip -> scans.add(new Scan(chip, chip.scanDigits(), null)));
    for (Leaf.Write write : checked.writes()) {
      for (ModelledChip chip : checked.context().worstCase().chips().of(write)) {
        if (chip.register(write.address()).has(Register.Role.SCAN_LIMIT)) {
          scans.add(new Scan(chip, write.value().range().min() + 1, write));
        }
      }
    }
    return scans.stream();
  }

  private static String found(CheckedChain checked, ModelledChip chip, double limit) {
    Double rset = checked.electrics().rsetOhms();
    double current = milliamps(chip.model());
    return rset == null
        ? "the segment current is " + QuantityText.milliamps(current)
        : QuantityText.ohms(rset)
            + " gives "
            + QuantityText.milliamps(QuantityText.beside(current, limit))
            + " a segment with LEDs that drop "
            + QuantityText.volts(checked.electrics().ledDropVolts());
  }

  private static boolean exceeds(ModelledChip chip, double limit) {
    return !new AllowedRange(0, limit).contains(milliamps(chip.model()));
  }

  private static double milliamps(ElectricalModel model) {
    return Objects.requireNonNullElse(model.segmentMilliamps(), 0.0);
  }
}
