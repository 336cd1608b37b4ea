package org.ledscript.dsl.internal.lower.board;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.ledscript.dsl.internal.ast.LedPlaceProperty;
import org.ledscript.dsl.internal.ast.LinesProperty;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.io.Characters;
import org.ledscript.dsl.internal.lower.wiring.DigitsLayout;
import org.ledscript.dsl.internal.lower.wiring.Driver;
import org.ledscript.dsl.internal.lower.wiring.LedsLayout;
import org.ledscript.dsl.internal.lower.wiring.Wiring;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Led;

/** Lays out single LEDs. One that no {@code place} names keeps its place in the row. */
final class LedsWiring {
  private record Output(ChipId chip, int register, int bit) {
    static Output of(Led led) {
      return new Output(led.chip(), led.register(), led.bit());
    }
  }

  private final DisplayProperties properties;
  private final List<Driver> drivers;
  private final Map<Led, LedPlaceProperty> placed = new LinkedHashMap<>();
  private final Map<Integer, Led> leds = new HashMap<>();

  LedsWiring(DisplayProperties properties, List<ChainChip> chips) {
    this.properties = properties;
    this.drivers = chips.stream().map(ChainChip::driver).toList();
  }

  Optional<Wiring> wire() {
    String segments =
        properties
            .stated
            .get("lines", LinesProperty.class)
            .flatMap(lines -> segments(lines.getOrder(), lines))
            .orElse(LedsLayout.ALL_SEGMENTS);
    List<Led> row = new LedsLayout(properties.first(drivers), segments).row(drivers);
    List<LedPlaceProperty> places =
        properties.places(
            LedPlaceProperty.class,
            "write the LED's number, its digit line and its segment, as in place 7 at 2, \"p\"; put a const in brackets");
    int most = Math.min(row.size() + places.size(), lines() * Wiring.LINES);
    int count = properties.count(drivers, most, "LEDs").orElse(row.size());
    if (properties.isBroken()) {
      return Optional.empty();
    }
    places.forEach(place -> move(place, count));
    row.stream().limit(count).forEach(led -> leds.putIfAbsent(led.x(), led));
    if (!properties.isBroken()) {
      checkAllHavePlaces(count, row.size());
      checkOverlap();
    }
    return properties.isBroken()
        ? Optional.empty()
        : Optional.of(LedsLayout.wire(IntStream.range(0, count).mapToObj(leds::get).toList()));
  }

  private int lines() {
    return Driver.registersFrom(0, drivers);
  }

  private Optional<String> segments(String written, EObject place) {
    String letters = DigitsLayout.letters(written);
    Optional<String> fault =
        letters
            .codePoints()
            .filter(c -> LedsLayout.ALL_SEGMENTS.indexOf(c) < 0)
            .mapToObj(c -> Characters.describe(c) + " is not a segment line")
            .findFirst();
    if (letters.isEmpty() || letters.chars().distinct().count() < letters.length()) {
      fault =
          fault.or(
              () -> Optional.of("this names " + (letters.isEmpty() ? "no line" : "a line twice")));
    }
    fault.ifPresent(
        message ->
            properties.fail(
                DiagnosticId.OUT_OF_RANGE,
                place,
                message,
                "the segment lines are a to g, and p for the point"));
    return fault.isPresent() ? Optional.empty() : Optional.of(letters);
  }

  private void move(LedPlaceProperty place, int count) {
    Integer x =
        properties
            .whole(place.getLed(), 0, count - 1, "with a 'count' of " + count + ", an LED's number")
            .orElse(null);
    Integer line = properties.whole(place.getLine(), 0, lines() - 1, "the digit line").orElse(null);
    String segment = segments(place.getSegment(), place).orElse(null);
    if (x == null || line == null || segment == null) {
      return;
    }
    Led led = LedsLayout.placed(x, line, segment.charAt(0), drivers);
    if (segment.length() > 1) {
      properties.fail(
          DiagnosticId.OUT_OF_RANGE,
          place,
          "an LED is on one segment line, and this names " + segment.length(),
          "write one letter, or a 'place' for each LED");
    } else if (leds.putIfAbsent(x, led) != null) {
      properties.fail(
          DiagnosticId.DUPLICATE_NAME,
          place.getLed(),
          "LED " + x + " already has a place",
          "remove one of the two");
    } else {
      placed.put(led, place);
    }
  }

  private void checkAllHavePlaces(int count, int room) {
    IntStream.range(room, count)
        .filter(x -> !leds.containsKey(x))
        .findFirst()
        .ifPresent(
            x ->
                properties.fail(
                    DiagnosticId.OUT_OF_RANGE,
                    properties.value("count").orElseThrow(),
                    "the row has room for " + room + " LEDs, and LED " + x + " has no 'place'",
                    "give it one, or lower the count"));
  }

  /** Blames the later of two places, since the row itself never overlaps. */
  private void checkOverlap() {
    Map<Output, Led> taken = new HashMap<>();
    leds.values().stream()
        .filter(led -> !placed.containsKey(led))
        .forEach(led -> taken.put(Output.of(led), led));
    placed.forEach(
        (led, place) -> {
          Led other = taken.putIfAbsent(Output.of(led), led);
          if (other != null) {
            properties.fail(
                DiagnosticId.DISPLAY_OVERLAP,
                place,
                "LED " + other.x() + " is already on this digit line and segment",
                placed.containsKey(other)
                    ? "give each LED its own"
                    : "give LED "
                        + other.x()
                        + " a place too, or leave it out with 'count' or 'lines'");
          }
        });
  }
}
