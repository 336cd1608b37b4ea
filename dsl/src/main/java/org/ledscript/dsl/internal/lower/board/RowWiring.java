package org.ledscript.dsl.internal.lower.board;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.ledscript.dsl.internal.ast.DigitZeroProperty;
import org.ledscript.dsl.internal.ast.SegmentsProperty;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.wiring.DigitsLayout;
import org.ledscript.dsl.internal.lower.wiring.Driver;
import org.ledscript.dsl.internal.lower.wiring.LedsLayout;
import org.ledscript.dsl.internal.lower.wiring.Wiring;

/** Lays out the displays that are one row of registers: digits, and single LEDs. */
final class RowWiring {
  private final DisplayProperties properties;
  private final List<ChainChip> chips;
  private final List<Driver> drivers;

  RowWiring(DisplayProperties properties, List<ChainChip> chips) {
    this.properties = properties;
    this.chips = chips;
    this.drivers = chips.stream().map(ChainChip::driver).toList();
  }

  Optional<Wiring> leds() {
    int first = first();
    int count = count(Driver.registersFrom(first, drivers) * Wiring.LINES, "LEDs");
    return properties.isBroken()
        ? Optional.empty()
        : Optional.of(new LedsLayout(count, first).wire(drivers));
  }

  Optional<Wiring> digits() {
    boolean commonAnode = properties.isWired("common_anode");
    if (commonAnode) {
      checkCommonAnode();
    }
    if (properties.entersAt("top") || properties.entersAt("bottom")) {
      properties.refuse(
          "entry",
          "digits stand in one row, which has no top or bottom",
          "write 'entry left' or 'entry right'");
    }
    int first = first();
    DigitsLayout layout =
        new DigitsLayout(
            count(Driver.registersFrom(first, drivers), "digits"),
            first,
            properties.entersAt("left"),
            properties
                .stated
                .get("digit0", DigitZeroProperty.class)
                .filter(zero -> zero.getSide().equals("left"))
                .isPresent(),
            properties
                .stated
                .get("segments", SegmentsProperty.class)
                .map(this::order)
                .orElse(DigitsLayout.STANDARD_SEGMENTS),
            commonAnode);
    return properties.isBroken() ? Optional.empty() : Optional.of(layout.wire(drivers));
  }

  private int first() {
    int registers = drivers.stream().mapToInt(Driver::registers).max().orElseThrow();
    return properties.number("first", 0, registers - 1, "the first digit register").orElse(0);
  }

  private int count(int room, String units) {
    String what =
        "the number of " + units + " on " + (chips.size() == 1 ? "this chip" : "these chips");
    return properties.number("count", 1, room, what).orElse(room);
  }

  private String order(SegmentsProperty property) {
    String order = property.getOrder().toLowerCase(Locale.ROOT).replace('.', 'p');
    String all = DigitsLayout.STANDARD_SEGMENTS;
    OptionalInt missing = all.chars().filter(letter -> order.indexOf(letter) < 0).findFirst();
    if (missing.isPresent() || order.length() != all.length()) {
      properties.fail(
          DiagnosticId.OUT_OF_RANGE,
          property,
          missing.isPresent()
              ? "no data bit has the segment '" + (char) missing.getAsInt() + "'"
              : "there are 8 data bits, but this names " + order.length() + " segments",
          "write a to g and p, the point, once each, from bit 7 to bit 0; the usual order is \""
              + all
              + "\"");
    }
    return order;
  }

  private void checkCommonAnode() {
    String reason =
        " does not apply to common-anode digits, where digit lines 0 to 7 drive a to g and the point";
    properties.refuse("first", "'first'" + reason, "remove it");
    properties.refuse("segments", "'segments'" + reason, "remove it");
    properties.requireSeparatePins(
        chips, "wiring", "common-anode digits", "use single common-cathode digits, or a MAX7219");
  }
}
