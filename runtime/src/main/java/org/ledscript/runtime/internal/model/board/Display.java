package org.ledscript.runtime.internal.model.board;

import java.util.List;

/**
 * A canvas as the viewer sees it, and its wiring.
 *
 * @param width in units
 * @param height in units
 * @param chips in the order that the script lists them, nearest first within a chain
 * @param leds one entry for each pixel that has an LED
 */
public record Display(
    String name,
    DisplayKind kind,
    int width,
    int height,
    int brightness,
    List<ChipId> chips,
    List<Led> leds) {
  public Display {
    chips = List.copyOf(chips);
    leds = List.copyOf(leds);
  }

  public int pixelWidth() {
    return width * kind.unitWidth();
  }

  public int pixelHeight() {
    return height * kind.unitHeight();
  }
}
