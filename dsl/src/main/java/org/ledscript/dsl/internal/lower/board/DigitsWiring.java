package org.ledscript.dsl.internal.lower.board;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ledscript.dsl.internal.ast.DigitZeroProperty;
import org.ledscript.dsl.internal.ast.SegmentsProperty;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.wiring.DigitsLayout;
import org.ledscript.dsl.internal.lower.wiring.Driver;
import org.ledscript.dsl.internal.lower.wiring.Wiring;

/** Lays out a row of 7-segment digits. */
final class DigitsWiring {
  private final DisplayProperties properties;
  private final List<ChainChip> chips;
  private final List<Driver> drivers;

  DigitsWiring(DisplayProperties properties, List<ChainChip> chips) {
    this.properties = properties;
    this.chips = chips;
    this.drivers = chips.stream().map(ChainChip::driver).toList();
  }

  Optional<Wiring> wire() {
    boolean commonAnode = properties.isWired("common_anode");
    if (commonAnode) {
      checkCommonAnode();
    }
    if (properties.entersAt("top") || properties.entersAt("bottom")) {
      properties.refuse(
          "entry",
          "digits are in one row, which has no top or bottom",
          "write 'entry left' or 'entry right'");
    }
    int first = properties.first(drivers);
    int room = Driver.registersFrom(first, drivers);
    DigitsLayout layout =
        new DigitsLayout(
            properties.count(drivers, room, "digits").orElse(room),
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

  private String order(SegmentsProperty property) {
    String order = DigitsLayout.letters(property.getOrder());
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
