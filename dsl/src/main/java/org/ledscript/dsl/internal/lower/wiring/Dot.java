package org.ledscript.dsl.internal.lower.wiring;

/** A position in dots, from the top left. */
public record Dot(int x, int y) {
  /** Where this dot lands when a picture of the given size is turned clockwise. */
  Dot turned(int degrees, int width, int height) {
    return switch (Math.floorMod(degrees, 360)) {
      case 90 -> new Dot(height - 1 - y, x);
      case 180 -> new Dot(width - 1 - x, height - 1 - y);
      case 270 -> new Dot(y, width - 1 - x);
      default -> this;
    };
  }
}
