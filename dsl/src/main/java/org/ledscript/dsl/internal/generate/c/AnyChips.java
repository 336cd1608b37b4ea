package org.ledscript.dsl.internal.generate.c;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.chips.hcms.Hcms;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Target;
import org.ledscript.runtime.internal.simulator.session.Setting;

/** Any chains, with a mode for each chip. Only this player has raw writes and hardware blinks. */
final class AnyChips implements ChipCode {
  private final TranslationUnit unit;
  private final Board board;
  private final ChipOrder order;
  private final Map<List<ChipId>, String> lists = new HashMap<>();

  AnyChips(TranslationUnit unit, Board board, ChipOrder order) {
    this.unit = unit;
    this.board = board;
    this.order = order;
    unit.include("hcms.c", "chips.c", "chips_max.c", "chips_hcms.c");
    unit.constant("LONGEST_MAX_RUN", longestChain(order.maxChips()));
    unit.constant("LONGEST_HCMS_RUN", longestChain(order.hcmsChips()));
    Members members = unit.members();
    int ics = order.hcmsChips().size();
    members.add("mode", IntType.UINT16, "", order.all().size());
    members.add(
        "sent",
        IntType.UINT8,
        "each MAX chip's registers",
        order.maxChips().size(),
        unit.uses(Feature.TWO_PLANES) ? 21 : 13);
    members.add("dots", IntType.UINT8, "what the HCMS parts hold", ics * Hcms.COLUMNS);
    Stream.of("current", "control_0", "control_1")
        .forEach(name -> members.add(name, IntType.UINT8, "", ics));
  }

  @Override
  public String set(Target target, Setting setting, String value) {
    String field = "MODE_" + setting;
    return switch (setting) {
      case LEVEL -> setMode(target, field, Expressions.cast("unsigned", value));
      case DIM ->
          setMode(
              target,
              field,
              value.equals("0") ? value : Expressions.cast("unsigned", value) + " << 4");
      case ASLEEP, LAMP_TEST -> setMode(target, field, value.equals("0") ? value : field);
    };
  }

  @Override
  public String fadeStep(Target target, String goal) {
    return "fade_step(p, " + list(target) + ", " + goal + ")";
  }

  /** Takes the target's chips back from raw writes. */
  String release(Target target) {
    return setMode(target, "MODE_HELD", "0");
  }

  String startBlinking(Target target, boolean fast) {
    return setBlink(target, "MODE_BLINK | MODE_BLINK_BEGINS" + (fast ? " | MODE_BLINK_FAST" : ""));
  }

  String stopBlinking(Target target) {
    return setBlink(target, "0");
  }

  String write(Leaf.Write write, String value) {
    return String.format(
        Locale.ROOT,
        "%s(p, %s, %d, %d, %s, %s);",
        switch (Families.protocol(board.chains().get(write.chain()))) {
          case WORDS -> "write_max";
          case DOTS_AND_CONTROL -> "write_hcms";
        },
        unit.api().chain(write.chain()),
        order.numberOf(new ChipId(write.chain(), write.lastChip())),
        order.numberOf(new ChipId(write.chain(), write.firstChip())),
        Register.hex(write.address()),
        Expressions.cast(IntType.UINT8, value));
  }

  private String setBlink(Target target, String bits) {
    return setMode(target, "MODE_BLINK | MODE_BLINK_FAST | MODE_BLINK_BEGINS", bits);
  }

  private String setMode(Target target, String field, String value) {
    return "set_mode(p, " + list(target) + ", " + field + ", " + value + ");";
  }

  private String list(Target target) {
    return lists.computeIfAbsent(target.chips(), unused -> defineList(target));
  }

  private String defineList(Target target) {
    String name = unit.name("chips_of_" + target.name());
    String numbers =
        target.chips().stream()
            .map(chip -> order.numberOf(chip) + ", ")
            .collect(Collectors.joining());
    String text =
        "static const chip_number " + name + "[] IN_FLASH = {" + numbers + "CHIP_COUNT};\n";
    int bytes = (target.chips().size() + 1) * IntType.unsigned(order.all().size()).bytes();
    unit.table(name, text, "wiring", bytes);
    return name;
  }

  private int longestChain(List<ChipId> chips) {
    return chips.stream().mapToInt(chip -> order.chainOf(chip).chipCount()).max().orElse(0);
  }
}
