package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ledscript.runtime.internal.chips.hcms.Hcms;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.program.Claim;
import org.ledscript.runtime.internal.model.program.Cleanup;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Target;

/** The C for what statements do to chips. */
interface ChipCode {
  /** A part of a chip's state that statements set. */
  enum Setting {
    LEVEL,
    DIM,
    ASLEEP,
    LAMP_TEST
  }

  /** Sets it on the target's chips. The value is an int, and for a flag 0 or 1. */
  String set(Target target, Setting setting, String value);

  /** Moves each of the target's chips one level toward the goal, and is true if any moved. */
  String fadeStep(Target target, String goal);

  /** Chooses the smallest player that can drive the board as these statements need. */
  static ChipCode of(TranslationUnit unit, Board board, Canvases canvases, List<Leaf> leaves) {
    ChipOrder order = new ChipOrder(board);
    WiringTables wiring = new WiringTables(unit, board, order, canvases);
    wiring.define();
    List<Target> controlled = new ArrayList<>();
    for (Leaf leaf : leaves) {
      leaf.cleanup().ifPresent(cleanup -> unit.use(featureOf(cleanup.kind())));
      for (Claim claim : leaf.claims()) {
        featureOf(claim.kind())
            .ifPresent(
                feature -> {
                  unit.use(feature);
                  claim.target().ifPresent(controlled::add);
                });
      }
    }

    new ChipFacts(unit, board, order).define();
    boolean sentAsDrawn =
        !unit.uses(Feature.ROTATION)
            && canvases.size() == Hcms.COLUMNS * order.all().size()
            && order.hcmsChips().stream()
                .allMatch(chip -> wiring.cellsPlace(chip) == Hcms.COLUMNS * order.numberOf(chip));
    return AlikeChips.suffice(unit, board, controlled, sentAsDrawn)
        ? new AlikeChips(unit, board)
        : new AnyChips(unit, board, order);
  }

  /** A blink concerns the chips only if they do it themselves, and then it has a clean-up. */
  private static Optional<Feature> featureOf(Claim.Kind claim) {
    return switch (claim) {
      case LEDS, BLINK -> Optional.empty();
      case BRIGHTNESS -> Optional.of(Feature.LEVELS);
      case SLEEP -> Optional.of(Feature.SLEEP);
      case LAMP_TEST -> Optional.of(Feature.LAMP_TEST);
      case REGISTER -> Optional.of(Feature.RAW_WRITES);
    };
  }

  private static Feature featureOf(Cleanup.Kind cleanup) {
    return switch (cleanup) {
      case LAMP_TEST -> Feature.LAMP_TEST;
      case BLINK -> Feature.HARDWARE_BLINK;
      case DIMMING -> Feature.DIMMING;
    };
  }
}
