package org.ledscript.dsl.internal.generate.c;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.chips.hcms.Hcms;
import org.ledscript.runtime.internal.chips.max695x.Max695x;
import org.ledscript.runtime.internal.chips.max7219.Max7219;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.program.Effect;

/** The constants of the board's chains and of their families. */
final class ChipFacts {
  /** Stands for the second plane of a chip that has one. No register has it. */
  private static final int NO_ADDRESS = 0x10;

  private final TranslationUnit unit;
  private final Board board;
  private final ChipOrder order;

  ChipFacts(TranslationUnit unit, Board board, ChipOrder order) {
    this.unit = unit;
    this.board = board;
    this.order = order;
  }

  void define() {
    IntType number = IntType.unsigned(order.all().size());
    unit.type("chip_number", number);
    unit.constant("FLASH_CHIP", number.flashRead());
    unit.constant("CHIP_COUNT", order.all().size());
    unit.constant("MAX_CHIP_COUNT", order.maxChips().size());
    unit.constant("CHAIN_COUNT", board.chains().size());
    unit.constant("FADE_DEPTH", Effect.Fade.DEPTH);
    unit.members()
        .add("stale", "bool", "nothing can be assumed of the chain's chips", board.chains().size());
    Lookups perChain = new Lookups(unit, "wiring", "size_t chain");
    perChain.add(
        "chain_first",
        "chip_number",
        IntStream.range(0, board.chains().size()).map(order::firstOf).toArray());
    perChain.add("chain_length", "chip_number", board.chains(), Chain::chipCount);
    List<List<Integer>> levels =
        IntStream.range(0, board.chains().size()).mapToObj(board::startLevels).toList();
    Lookups perChip = new Lookups(unit, "wiring", "chip_number chip");
    perChip.add(
        "first_level",
        IntType.UINT8,
        order.all(),
        chip -> levels.get(chip.chain()).get(chip.index()));
    perChip.add(
        "scan_limit",
        IntType.UINT8,
        order.maxChips(),
        chip -> order.chainOf(chip).scanDigits().get(chip.index()) - 1);
    perChip.add("is_max695x", "bool", order.maxChips(), chip -> isMax695x(chip) ? 1 : 0);
    defineMax();
    defineHcms();
  }

  private void defineMax() {
    unit.useIf(!order.maxChips().isEmpty(), Feature.MAX_CHIPS);
    unit.useIf(order.maxChips().stream().anyMatch(this::isMax695x), Feature.MAX695X_CHIPS);
    unit.useIf(!order.maxChips().stream().allMatch(this::isMax695x), Feature.MAX7219_CHIPS);
    unit.useIf(
        unit.uses(Feature.MAX695X_CHIPS)
            && (unit.uses(Feature.RAW_WRITES) || unit.uses(Feature.HARDWARE_BLINK)),
        Feature.TWO_PLANES);
    boolean twoPlanes = unit.uses(Feature.TWO_PLANES);
    int[] max7219 =
        slots(
            new int[] {Max7219.DISPLAY_TEST, Max7219.DECODE, Max7219.SCAN_LIMIT, Max7219.INTENSITY},
            digit -> Max7219.DIGIT_0 + digit,
            digit -> NO_ADDRESS,
            Max7219.SHUTDOWN);
    int[] max695x =
        slots(
            new int[] {Max695x.DISPLAY_TEST, Max695x.DECODE, Max695x.SCAN_LIMIT, Max695x.INTENSITY},
            digit -> (twoPlanes ? Max695x.PLANE_0 : Max695x.BOTH_PLANES) + digit,
            digit -> Max695x.PLANE_1 + digit,
            Max695x.CONFIGURATION);
    Lookups perSlot = new Lookups(unit, "wiring", "uint8_t slot");
    perSlot.add("max7219_address", IntType.UINT8, max7219);
    perSlot.add("max695x_address", IntType.UINT8, max695x);
    unit.constant("PLANE_COUNT", twoPlanes ? 2 : 1);
    unit.constant("SLOT_COUNT", max7219.length);
    unit.type("slot_set", IntType.unsigned((1 << max7219.length) - 1));

    int[] sole = unit.uses(Feature.MAX695X_CHIPS) ? max695x : max7219;
    List<String> firstSlots = List.of("TEST", "DECODE", "SCAN_LIMIT", "INTENSITY", "DIGIT_0");
    for (int slot = 0; slot < firstSlots.size(); slot++) {
      bits(firstSlots.get(slot) + "_REGISTER", sole[slot]);
    }
    bits("POWER_REGISTER", sole[sole.length - 1]);
    bits("MAX695X_PLANE_0", Max695x.PLANE_0);
    bits("MAX695X_PLANE_1", Max695x.PLANE_1);
    bits("MAX695X_BLINK", Max695x.BLINK_ENABLE);
    bits("MAX695X_BLINK_FAST", Max695x.BLINK_FAST);
    bits("MAX695X_BLINK_SYNC", Max695x.BLINK_SYNC);
    bits("MAX695X_CLEAR", Max695x.CLEAR_DIGITS);
  }

  /** The addresses of a chip's slots, in the order of a first update. */
  private int[] slots(
      int[] controls, IntUnaryOperator firstPlane, IntUnaryOperator secondPlane, int power) {
    IntStream.Builder slots = IntStream.builder();
    IntStream.of(controls).forEach(slots);
    for (int digit = 0; digit < Max7219.DIGITS; digit++) {
      slots.add(firstPlane.applyAsInt(digit));
      if (unit.uses(Feature.TWO_PLANES)) {
        slots.add(secondPlane.applyAsInt(digit));
      }
    }
    return slots.add(power).build().toArray();
  }

  private void defineHcms() {
    unit.useIf(!order.hcmsChips().isEmpty(), Feature.HCMS_CHIPS);
    unit.constant("HCMS_COLUMNS", Hcms.COLUMNS);
    bits("HCMS_AWAKE", Hcms.AWAKE);
    bits("HCMS_CURRENT", Hcms.CURRENT);
    Lookups perIc = new Lookups(unit, "wiring", "chip_number ic");
    perIc.add(
        "current_bits",
        IntType.UINT8,
        order.hcmsChips(),
        chip -> Hcms.currentBits(order.chainOf(chip).electrics()));
    perIc.add(
        "control_word_1",
        IntType.UINT8,
        order.hcmsChips(),
        chip -> Hcms.SELECT_CONTROL_1 | Hcms.prescalerBit(order.chainOf(chip).electrics()));
  }

  private boolean isMax695x(ChipId chip) {
    return Families.of(order.chainOf(chip).parts().get(chip.index())) == Max695x.FAMILY;
  }

  private void bits(String name, int value) {
    unit.constant(name, Register.hex(value));
  }
}
