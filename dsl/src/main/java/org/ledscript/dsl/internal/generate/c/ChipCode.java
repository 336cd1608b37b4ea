package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ledscript.runtime.internal.chips.hcms.Hcms;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Effect;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Statement;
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

  /** The level of the target's first chip, as a uint8_t. */
  String level(Target target);

  /** Chooses the smallest player that can drive the board as these statements need. */
  static ChipCode of(
      TranslationUnit unit, Board board, Canvases canvases, List<Statement> statements) {
    ChipOrder order = new ChipOrder(board);
    WiringTables wiring = new WiringTables(unit, board, order, canvases);
    wiring.define();
    List<Target> controlled = new ArrayList<>();
    statements.forEach(statement -> noteControl(unit, statement).ifPresent(controlled::add));
    unit.useIf(unit.uses(Feature.DIMMING), Feature.LEVELS);
    new ChipFacts(unit, board, order).define();
    boolean sentAsDrawn =
        canvases.size() == Hcms.COLUMNS * order.all().size()
            && order.hcmsChips().stream()
                .allMatch(chip -> wiring.cellsPlace(chip) == Hcms.COLUMNS * order.numberOf(chip));
    return AlikeChips.suffice(unit, board, controlled, sentAsDrawn)
        ? new AlikeChips(unit, board)
        : new AnyChips(unit, board, order);
  }

  /** Notes the feature that a statement needs, and returns the target whose chips it sets. */
  private static Optional<Target> noteControl(TranslationUnit unit, Statement statement) {
    unit.useIf(statement instanceof Leaf.Write, Feature.RAW_WRITES);
    unit.useIf(
        statement instanceof Drawing.Blink blink && blink.hardware(), Feature.HARDWARE_BLINK);
    if (statement instanceof Leaf.Brightness brightness) {
      unit.use(Feature.LEVELS);
      return Optional.of(brightness.target());
    } else if (statement instanceof Leaf.FadeTo fade) {
      unit.use(Feature.LEVELS);
      return Optional.of(fade.target());
    } else if (statement instanceof Leaf.Sleep sleep) {
      unit.use(Feature.SLEEP);
      return Optional.of(sleep.target());
    } else if (statement instanceof Leaf.LampTest test) {
      unit.use(Feature.LAMP_TEST);
      return Optional.of(test.target());
    } else if (statement instanceof Drawing.Transition change
        && change.effect() instanceof Effect.Fade) {
      unit.use(Feature.DIMMING);
      return Optional.of(change.target());
    }
    return Optional.empty();
  }
}
