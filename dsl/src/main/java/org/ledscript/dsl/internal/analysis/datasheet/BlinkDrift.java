package org.ledscript.dsl.internal.analysis.datasheet;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ledscript.dsl.internal.analysis.worstcase.BoardChips;
import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.program.Drawing;

/** Chips that blink by themselves stay in phase only on one clock. */
final class BlinkDrift {
  private BlinkDrift() {}

  static void check(CheckContext context) {
    Set<List<ChipId>> met = new HashSet<>();
    for (Drawing.Blink blink : context.worstCase().all(Drawing.Blink.class)) {
      if (blink.hardware()
          && blink.target().chips().size() > 1
          && met.add(blink.target().chips())) {
        check(context, blink);
      }
    }
  }

  private static void check(CheckContext context, Drawing.Blink blink) {
    BoardChips all = context.worstCase().chips();
    List<ModelledChip> chips = blink.target().chips().stream().map(all::of).toList();
    Optional<ModelledChip> ownClock =
        chips.stream()
            .filter(chip -> chip.chain().electrics().csetPicofarads() != null)
            .findFirst();
    long rates =
        chips.stream()
            .map(chip -> chip.chain().electrics().oscillatorHz())
            .filter(Objects::nonNull)
            .distinct()
            .count();
    if (ownClock.isPresent() || rates > 1) {
      String cause =
          ownClock
              .map(chip -> chip.name() + " runs on its own RC clock")
              .orElse("their oscillators differ");
      context.report(
          DiagnosticId.BLINK_DRIFT,
          context.place(blink),
          "the chips of '"
              + blink.target().name()
              + "' drift apart as they blink, because "
              + cause,
          "feed their OSC pins from one clock, and state it with 'oscillator' on each chain",
          List.of());
      return;
    }
    for (ModelledChip chip : chips) {
      new CheckedChain(context, all.byChain().get(chip.id().chain()))
          .has(
              DiagnosticId.BLINK_DRIFT,
              "one blink clock across '" + blink.target().name() + "'",
              CheckedChain.Need.OSCILLATOR);
    }
  }
}
