package org.ledscript.dsl.internal.lower.board;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.lower.wiring.MatrixModule;
import org.ledscript.dsl.internal.parse.Dimension;
import org.ledscript.runtime.internal.chips.Family;
import org.ledscript.runtime.internal.chips.Limits;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.board.Electrics;
import org.ledscript.runtime.internal.model.board.Part;

/** Which properties chains and displays take, for the compiler and for editors alike. */
public final class Vocabulary {
  /** Words to follow the name of a part with {@link Family.LedPins#SHARED} pins. */
  static final String SHARED_PINS = "uses each pin both as a digit line and as a segment line";

  private Vocabulary() {}

  public static List<String> displayKeys(DisplayKind kind) {
    return switch (kind) {
      case MATRIX ->
          List.of("module", "rows", "entry", "wiring", "rotate", "place", "brightness", "font");
      case DIGITS ->
          List.of("count", "first", "entry", "digit0", "segments", "wiring", "brightness", "font");
      case CHARACTERS -> List.of("rows", "rotate", "brightness", "font");
      case LEDS -> List.of("count", "first", "lines", "place", "brightness", "font");
    };
  }

  /** The words that can follow {@code wiring}, the default first. */
  public static List<String> wirings(DisplayKind kind) {
    return switch (kind) {
      case MATRIX -> List.of("progressive", "serpentine");
      case DIGITS -> List.of("common_cathode", "common_anode");
      case CHARACTERS, LEDS -> List.of();
    };
  }

  /** The words that can follow {@code module}, in the order of {@link MatrixModule}. */
  public static List<String> modules() {
    return Stream.of(MatrixModule.values())
        .map(module -> module.name().toLowerCase(Locale.ROOT))
        .toList();
  }

  /** What a chain property measures, if it takes a quantity. */
  public static Optional<Dimension> dimension(String key) {
    return Optional.ofNullable(
        switch (key) {
          case "clock", "oscillator" -> Dimension.FREQUENCY;
          case "supply", "led_supply", "logic", "led_drop" -> Dimension.VOLTAGE;
          case "current", "budget" -> Dimension.CURRENT;
          case "rset" -> Dimension.RESISTANCE;
          case "cset" -> Dimension.CAPACITANCE;
          case "ambient" -> Dimension.TEMPERATURE;
          case "refresh" -> Dimension.TIME;
          default -> null;
        });
  }

  /** Why a chain property means nothing for this part, as words to follow its name; else empty. */
  public static Optional<String> whyUseless(String key, Part part) {
    Family.LedPins pins = Families.of(part).ledPins();
    Limits limits = Families.model(part, Electrics.UNSTATED).limits();
    String builtIn = pins == Family.LedPins.NONE ? "has its LEDs built in" : null;
    String fixed =
        limits.oscillatorHz() == null
            ? "has a fixed oscillator; the serial clock is 'clock'"
            : null;
    return Optional.ofNullable(
        switch (key) {
          case "rset" ->
              limits.minRsetOhms() == null
                  ? "has no RSET pin; 'current' chooses its peak current"
                  : null;
          case "oscillator" -> fixed;
          case "cset" ->
              fixed == null && limits.strayPicofarads() == null
                  ? "has no timing capacitor; 'oscillator' states an external clock"
                  : fixed;
          case "led_supply" ->
              limits.ledSupplyVolts() == null ? "feeds its LEDs from V+, which is 'supply'" : null;
          case "led_drop" -> builtIn;
          case "drivers" ->
              pins == Family.LedPins.SHARED
                  ? SHARED_PINS + ", so it drives its LEDs itself"
                  : builtIn;
          default -> null;
        });
  }
}
