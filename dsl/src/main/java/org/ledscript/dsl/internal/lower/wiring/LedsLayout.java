package org.ledscript.dsl.internal.lower.wiring;

import java.util.ArrayList;
import java.util.List;
import org.ledscript.runtime.internal.model.board.Led;

/**
 * A row of single LEDs, from digit line {@code first} of each chip in turn.
 *
 * @param segments the segment lines that are used on each digit line, in the order of the LEDs
 */
public record LedsLayout(int first, String segments) {
  /** Bit 0 to bit 7. */
  public static final String ALL_SEGMENTS = "gfedcbap";

  /** Every LED that the chips have room for. */
  public List<Led> row(List<Driver> drivers) {
    List<Led> leds = new ArrayList<>();
    for (Driver driver : drivers) {
      for (int register = first; register < driver.registers(); register++) {
        for (char segment : segments.toCharArray()) {
          leds.add(new Led(leds.size(), 0, driver.id(), register, ALL_SEGMENTS.indexOf(segment)));
        }
      }
    }
    return leds;
  }

  /** The LED x, on a digit line that is counted from 0 through all lines of the chips. */
  public static Led placed(int x, int line, char segment, List<Driver> drivers) {
    int chip = 0;
    int register = line;
    while (register >= drivers.get(chip).registers()) {
      register -= drivers.get(chip++).registers();
    }
    return new Led(x, 0, drivers.get(chip).id(), register, ALL_SEGMENTS.indexOf(segment));
  }

  public static Wiring wire(List<Led> leds) {
    int scanDigits = 1 + leds.stream().mapToInt(Led::register).max().orElse(0);
    return new Wiring(leds.size(), 1, leds, scanDigits);
  }
}
