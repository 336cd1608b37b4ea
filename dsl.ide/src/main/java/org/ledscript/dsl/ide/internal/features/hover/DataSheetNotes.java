package org.ledscript.dsl.ide.internal.features.hover;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ledscript.runtime.internal.chips.AllowedRange;
import org.ledscript.runtime.internal.chips.Family;
import org.ledscript.runtime.internal.chips.Limits;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.board.Electrics;
import org.ledscript.runtime.internal.model.board.Part;

/** What the data sheets say of a part or a register. */
public final class DataSheetNotes {
  private DataSheetNotes() {}

  /** A few words for a list of proposals. */
  public static String summary(Part part) {
    Limits limits = limits(part);
    return size(part)
        + ", "
        + range(limits.supplyVolts(), 1, "V")
        + ", "
        + megahertz(limits.clock().maxHz());
  }

  public static Limits limits(Part part) {
    return Families.of(part).model(part, Electrics.UNSTATED).limits();
  }

  static void describe(Part part, HoverText card) {
    Limits limits = limits(part);
    List<String> items = new ArrayList<>();
    items.add("Drives " + size(part));
    items.add("Supply: " + range(limits.supplyVolts(), 1, "V"));
    if (limits.ledSupplyVolts() != null) {
      items.add("LED supply: " + range(limits.ledSupplyVolts(), 1, "V"));
    }
    items.add("Logic high: at least " + number(limits.logic().highVolts()) + " V");
    items.add("Serial clock: up to " + clock(limits.clock()));
    items.add("Peak LED current: " + current(limits));
    if (limits.oscillatorHz() != null) {
      items.add("Oscillator: " + range(limits.oscillatorHz(), 1e6, "MHz"));
    }
    items.add("Ambient: " + range(limits.ambientCelsius(), 1, "°C"));
    if (!Families.of(part).hasDataOut()) {
      items.add("No data output, so it must be the last on its chain");
    }
    card.heading(part.code());
    card.list(items);
  }

  static void describe(Family family, Register register, HoverText card) {
    card.heading(family.name() + " register " + register.label());
    card.sentence(register.purpose() + "; 0 to " + register.max() + ".");
    card.list(
        register.fields().stream().map(field -> field.bits() + ": " + field.meaning()).toList());
  }

  static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static String size(Part part) {
    return Families.of(part).ledPins() == Family.LedPins.NONE
        ? part.chips() * part.registers() / DisplayKind.CHARACTERS.unitWidth() + " characters"
        : part.registers() + " digits";
  }

  private static String clock(Limits.Clock clock) {
    String lower =
        ", or " + megahertz(clock.lowSupplyMaxHz()) + " below " + number(clock.fromVolts()) + " V";
    return megahertz(clock.maxHz()) + (clock.lowSupplyMaxHz() < clock.maxHz() ? lower : "");
  }

  private static String current(Limits limits) {
    if (!limits.currentChoicesMilliamps().isEmpty()) {
      return limits.currentChoicesMilliamps().stream()
          .map(DataSheetNotes::number)
          .collect(Collectors.joining(", ", "one of ", " mA"));
    }
    Double rset = limits.minRsetOhms();
    return "up to "
        + number(limits.maxSegmentMilliamps())
        + " mA"
        + (rset == null ? "" : ", with RSET at least " + number(rset / 1000) + " kOhm");
  }

  private static String megahertz(int hertz) {
    return number(hertz / 1e6) + " MHz";
  }

  private static String range(AllowedRange interval, double scale, String unit) {
    return number(interval.min() / scale) + " to " + number(interval.max() / scale) + " " + unit;
  }
}
