package org.ledscript.dsl.internal.lower.wiring;

import java.util.List;
import org.ledscript.runtime.internal.model.board.Led;

/**
 * A display's size in units, and its LEDs.
 *
 * @param scanDigits how many digit registers each of its chips must scan to look equally bright
 */
public record Wiring(int width, int height, List<Led> leds, int scanDigits) {
  /** The digit registers of a MAX chip, and the bits in each. */
  public static final int LINES = 8;

  public Wiring {
    leds = List.copyOf(leds);
  }
}
