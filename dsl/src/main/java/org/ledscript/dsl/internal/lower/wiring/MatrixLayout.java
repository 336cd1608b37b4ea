package org.ledscript.dsl.internal.lower.wiring;

import static org.ledscript.dsl.internal.lower.wiring.Wiring.LINES;

import java.util.ArrayList;
import java.util.List;
import org.ledscript.runtime.internal.model.board.Led;

/**
 * A panel of 8 by 8 modules of one make.
 *
 * @param orientation of every module's picture, applied after that of its placement
 * @param rotate how far the whole picture is turned clockwise on the panel, in degrees
 */
public record MatrixLayout(MatrixModule module, Orientation orientation, int rotate) {
  /** The width and height of the panel, before {@code rotate}. */
  public static Dot extent(List<Placement> placements) {
    return new Dot(
        LINES + placements.stream().mapToInt(p -> p.corner().x()).max().orElse(0),
        LINES + placements.stream().mapToInt(p -> p.corner().y()).max().orElse(0));
  }

  public Wiring wire(List<Placement> placements) {
    Dot extent = extent(placements);
    int width = extent.x();
    int height = extent.y();
    List<Led> leds = new ArrayList<>();
    for (Placement placement : placements) {
      for (int y = 0; y < LINES; y++) {
        for (int x = 0; x < LINES; x++) {
          Dot onModule = orientation.apply(placement.orientation().apply(new Dot(x, y)));
          Dot onPanel = new Dot(placement.corner().x() + x, placement.corner().y() + y);
          Dot pixel = onPanel.turned(-rotate, width, height);
          leds.add(
              new Led(
                  pixel.x(),
                  pixel.y(),
                  placement.chip(),
                  module.register(onModule),
                  module.bit(onModule)));
        }
      }
    }
    return rotate % 180 == 0
        ? new Wiring(width, height, leds, LINES)
        : new Wiring(height, width, leds, LINES);
  }
}
