package org.ledscript.dsl.internal.lower.wiring;

import static org.ledscript.dsl.internal.lower.wiring.Wiring.LINES;

/** Turns a module's picture clockwise by 0, 90, 180 or 270 degrees, then perhaps mirrors it. */
public record Orientation(int turn, boolean mirror) {
  public static final Orientation UPRIGHT = new Orientation(0, false);
  static final Orientation UPSIDE_DOWN = new Orientation(180, false);

  Dot apply(Dot dot) {
    Dot turned = dot.turned(turn, LINES, LINES);
    return mirror ? new Dot(LINES - 1 - turned.x(), turned.y()) : turned;
  }
}
