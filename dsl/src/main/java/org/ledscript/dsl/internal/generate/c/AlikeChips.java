package org.ledscript.dsl.internal.generate.c;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.program.Target;
import org.ledscript.runtime.internal.simulator.session.Setting;

/** One chain whose chips always share their brightness and mode, as on most boards. */
final class AlikeChips implements ChipCode {
  /** An HCMS line this short keeps its old dots on the stack during a tick, and not for good. */
  private static final int MOST_DIRECT_ICS = 3;

  /** A longer chain keeps its pulse in the player, so that the stack stays small. */
  private static final int MOST_ON_STACK = 16;

  AlikeChips(TranslationUnit unit, Board board) {
    Chain chain = board.chains().get(0);
    unit.useIf(unit.uses(Feature.HCMS_CHIPS), Feature.DIRECT_DOTS);
    unit.include(
        "alike.c", "hcms.c", unit.uses(Feature.HCMS_CHIPS) ? "alike_hcms.c" : "alike_max.c");
    unit.useIf(chain.chipCount() > MOST_ON_STACK, Feature.LONG_PULSE);
    unit.useIf(
        unit.uses(Feature.TEXT_INPUTS) && !unit.uses(Feature.LONG_PULSE), Feature.UNSENT_ON_STACK);
    unit.constant("FIRST_LEVEL", board.startLevels(0).get(0));
    unit.constant("SCAN_LIMIT", chain.scanDigits().get(0) - 1);
    Stream.of("level", "dim", "sent_level")
        .forEach(name -> unit.members().add(name, IntType.UINT8, ""));
    Stream.of("asleep", "lamp_test", "sent_lamp_test")
        .forEach(name -> unit.members().add(name, "bool", ""));
    unit.members()
        .add(
            "sent",
            IntType.UINT8,
            "each chip's digit registers",
            chain.chipCount(),
            unit.uses(Feature.UNSENT_ON_STACK) ? 8 : 9);
    unit.members().add("pulse", IntType.UINT8, "", 2 * chain.chipCount());
  }

  /**
   * @param controlled the targets whose chips statements set
   * @param sentAsDrawn whether the canvas is the dots of the HCMS parts, in the order of the wire
   */
  static boolean suffice(
      TranslationUnit unit, Board board, List<Target> controlled, boolean sentAsDrawn) {
    if (board.chains().size() != 1
        || unit.uses(Feature.RAW_WRITES)
        || unit.uses(Feature.HARDWARE_BLINK)) {
      return false;
    }
    Chain chain = board.chains().get(0);
    // Waking one chip shares a pulse with another's digits, which a broadcast cannot do.
    boolean familyAllows =
        unit.uses(Feature.HCMS_CHIPS)
            ? sentAsDrawn && chain.chipCount() <= MOST_DIRECT_ICS && !unit.uses(Feature.LAMP_TEST)
            : unit.uses(Feature.MAX7219_CHIPS) != unit.uses(Feature.MAX695X_CHIPS)
                && !unit.uses(Feature.SLEEP);
    return familyAllows
        && Set.copyOf(board.startLevels(0)).size() == 1
        && Set.copyOf(chain.scanDigits()).size() == 1
        && controlled.stream().allMatch(target -> target.chips().size() == chain.chipCount());
  }

  @Override
  public String set(Target target, Setting setting, String value) {
    String member = "p->" + setting.name().toLowerCase(Locale.ROOT);
    if (setting == Setting.ASLEEP || setting == Setting.LAMP_TEST) {
      return member + " = " + value.equals("1") + ";";
    }
    return member + " = " + Expressions.cast(IntType.UINT8, value) + ";";
  }

  @Override
  public String fadeStep(Target target, String goal) {
    return "fade_step(p, " + goal + ")";
  }
}
