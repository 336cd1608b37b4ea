package org.ledscript.cli.internal.output.render;

import java.util.List;
import org.ledscript.cli.internal.output.render.Shape.Disc;
import org.ledscript.cli.internal.output.render.Shape.Polygon;
import org.ledscript.runtime.internal.model.board.DisplayKind;

/**
 * What one unit of a display looks like: its size in dot pitches, and an LED for each of its
 * pixels.
 */
record UnitGeometry(int width, int height, List<Spot> spots) {
  /** An LED, and its centre within the unit. */
  record Spot(Shape shape, double x, double y) {}

  private static final double SLANT = 0.09;

  static UnitGeometry of(DisplayKind kind) {
    return switch (kind) {
      case MATRIX -> new UnitGeometry(1, 1, List.of(new Spot(new Disc(0.39), 0.5, 0.5)));
      case LEDS ->
          new UnitGeometry(1, 3, List.of(new Spot(Polygon.rectangle(0.667, 2.333), 0.5, 1.5)));
      case DIGITS -> digit();
      case CHARACTERS -> cell();
    };
  }

  private static UnitGeometry digit() {
    Polygon across = Polygon.segment(2.6, 0.62).slanted(SLANT);
    Polygon upright = Polygon.segment(2.7, 0.62).upright().slanted(SLANT);
    return new UnitGeometry(
        5,
        8,
        List.of(
            segment(across, 0, 0), // g
            segment(upright, -1.4, -1.45), // f
            segment(upright, -1.4, 1.45), // e
            segment(across, 0, 2.9), // d
            segment(upright, 1.4, 1.45), // c
            segment(upright, 1.4, -1.45), // b
            segment(across, 0, -2.9), // a
            segment(new Disc(0.36), 2.4, 2.87)));
  }

  private static Spot segment(Shape shape, double x, double y) {
    return new Spot(shape, 2.3 + x - SLANT * y, 4 + y);
  }

  private static UnitGeometry cell() {
    Shape die = Polygon.rectangle(0.667, 0.667);
    Spot[] spots = new Spot[5 * 8];
    for (int i = 0; i < spots.length; i++) {
      int row = i / 5;
      spots[i] = new Spot(die, 1.5 + i % 5, 1.5 + row);
    }
    return new UnitGeometry(7, 9, List.of(spots));
  }
}
