package org.ledscript.dsl.internal.lower.wiring;

import static org.ledscript.dsl.internal.lower.wiring.Wiring.LINES;

import java.util.ArrayList;
import java.util.List;
import org.ledscript.runtime.internal.model.board.Led;

/** A row of single LEDs, eight to a register, from register {@code first} of each chip in turn. */
public record LedsLayout(int count, int first) {
  /** The chips have registers for at least {@link #count} LEDs. */
  public Wiring wire(List<Driver> drivers) {
    List<Led> leds = new ArrayList<>();
    for (Driver driver : drivers) {
      int here = Math.min(driver.registersFrom(first) * LINES, count - leds.size());
      for (int i = 0; i < here; i++) {
        leds.add(new Led(leds.size(), 0, driver.id(), first + i / LINES, i % LINES));
      }
    }
    return new Wiring(count, 1, leds, 1 + leds.stream().mapToInt(Led::register).max().orElse(0));
  }
}
