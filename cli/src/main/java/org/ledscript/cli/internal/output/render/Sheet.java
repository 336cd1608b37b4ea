package org.ledscript.cli.internal.output.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.board.Led;

/** Where each LED is in a picture of all the displays, one under another, in dot pitches. */
record Sheet(int width, int height, List<Panel> panels) {
  record Panel(int index, Display display, List<Lamp> lamps) {}

  /** An LED, the index of its chip among the display's, and its centre. */
  record Lamp(Led led, int chip, Shape shape, double x, double y) {}

  private static final int MARGIN = 1;
  private static final int GAP = 2;

  /** A single row that is longer than this is folded, unless it is a matrix. */
  private static final int LONGEST_ROW = 128;

  private static final int PITCH = 12;
  private static final int SMALLEST_PITCH = 3;
  private static final int COMFORTABLE_SIDE = 4096;
  private static final int LARGEST_SIDE = 0xFFFF;
  private static final int LARGEST_AREA = 16 << 20;

  static Sheet of(List<Display> displays) {
    int width = 0;
    for (Display display : displays) {
      width = Math.max(width, columns(display) * UnitGeometry.of(display.kind()).width());
    }
    List<Panel> panels = new ArrayList<>();
    int top = MARGIN;
    for (Display display : displays) {
      UnitGeometry face = UnitGeometry.of(display.kind());
      int columns = columns(display);
      panels.add(
          panel(panels.size(), display, face, MARGIN + (width - columns * face.width()) / 2, top));
      top += (display.width() + columns - 1) / columns * display.height() * face.height() + GAP;
    }
    return new Sheet(width + 2 * MARGIN, Math.max(top - GAP, MARGIN) + MARGIN, panels);
  }

  /** The pixels in one dot pitch: fewer for a very large board. */
  int pitch() {
    long side = Math.max(width, height);
    int pitch = PITCH;
    while (pitch > SMALLEST_PITCH && side * pitch > COMFORTABLE_SIDE) {
      pitch--;
    }
    return pitch;
  }

  void requireRasterSize() {
    long wide = (long) width * pitch();
    long high = (long) height * pitch();
    if (Math.max(wide, high) > LARGEST_SIDE || wide * high > LARGEST_AREA) {
      throw Failure.input(
          "limit-exceeded: the picture would be "
              + wide
              + " by "
              + high
              + " pixels, and the limit is 65535 a side and 16 megapixels; render SVG or frames");
    }
  }

  private static int columns(Display display) {
    boolean foldable = display.kind() != DisplayKind.MATRIX && display.height() == 1;
    return foldable ? Math.min(display.width(), LONGEST_ROW) : display.width();
  }

  private static Panel panel(int index, Display display, UnitGeometry face, int left, int top) {
    Map<ChipId, Integer> chips = new HashMap<>();
    display.chips().forEach(chip -> chips.put(chip, chips.size()));
    int unitWidth = display.kind().unitWidth();
    int unitHeight = display.kind().unitHeight();
    int columns = columns(display);
    List<Lamp> lamps = new ArrayList<>();
    for (Led led : display.leds()) {
      int column = led.x() / unitWidth % columns;
      int row = led.y() / unitHeight + led.x() / unitWidth / columns;
      UnitGeometry.Spot spot =
          face.spots().get(led.y() % unitHeight * unitWidth + led.x() % unitWidth);
      lamps.add(
          new Lamp(
              led,
              chips.getOrDefault(led.chip(), 0),
              spot.shape(),
              left + column * face.width() + spot.x(),
              top + row * face.height() + spot.y()));
    }
    return new Panel(index, display, lamps);
  }
}
