package org.ledscript.workbench;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A canvas of LEDs, which are read back from the screen's pixels and clicked with the mouse. */
class LedArea {
  /** The middles of segments a to g, and the point, on a digit that leans to the right. */
  static final double[][] SEGMENTS = {
    {0.5, 0.05},
    {0.8, 0.27},
    {0.73, 0.72},
    {0.39, 0.95},
    {0.1, 0.72},
    {0.17, 0.27},
    {0.45, 0.5},
    {0.92, 0.94}
  };

  final Composite view;
  private final Canvas canvas;

  /** Takes a view's canvas, counting those that show from 0. */
  LedArea(Composite view, int index) {
    this.view = view;
    canvas = canvas(view, index);
  }

  static Canvas canvas(Composite view, int index) {
    return Ui.awaitFirst(
        () ->
            Widgets.all(view, Canvas.class).filter(c -> c.getClass() == Canvas.class).skip(index));
  }

  /** Waits for the first row of a matrix that is as wide as the expected text. */
  void awaitTopRow(String expected) {
    int width = expected.length();
    awaitPoints(
        expected,
        IntStream.range(0, width)
            .mapToObj(x -> new double[] {(x + 0.5) / width, 0.05})
            .toArray(double[][]::new));
  }

  /** Waits for points, given as fractions of the display's width and height, to be lit or dark. */
  void awaitPoints(String expected, double[]... points) {
    Ui.awaitEqual(expected, () -> probe(List.of(points)));
  }

  void awaitAnyLight() {
    Ui.awaitTrue(() -> !bounds(pixels(), LedArea::isLit).isEmpty());
  }

  void awaitNoDisplay() {
    Ui.awaitTrue(() -> bounds(pixels(), LedArea::isLed).isEmpty());
  }

  /** Where on the screen a point is, given as fractions of the display's width and height. */
  Point at(double across, double down) {
    Rectangle leds = Ui.await(() -> bounds(pixels(), LedArea::isLed), found -> !found.isEmpty());
    return Ui.get(
        () ->
            canvas.toDisplay(
                leds.x + (int) (across * leds.width), leds.y + (int) (down * leds.height)));
  }

  void click(double across, double down) {
    Point place = at(across, down);
    Screen.drag(place, place);
  }

  private String probe(List<double[]> points) {
    ImageData pixels = pixels();
    Rectangle leds = bounds(pixels, LedArea::isLed);
    return points.stream()
        .map(
            p ->
                colour(
                    pixels,
                    leds.x + (int) (p[0] * leds.width),
                    leds.y + (int) (p[1] * leds.height)))
        .map(colour -> isLit(colour) ? "#" : isLed(colour) ? "." : "?")
        .collect(Collectors.joining());
  }

  private ImageData pixels() {
    return Screen.pixels(Ui.display(), Ui.display().map(canvas, null, canvas.getClientArea()));
  }

  private static Rectangle bounds(ImageData pixels, Predicate<RGB> wanted) {
    Rectangle found = null;
    for (int y = 0; y < pixels.height; y++) {
      for (int x = 0; x < pixels.width; x++) {
        if (wanted.test(colour(pixels, x, y))) {
          Rectangle pixel = new Rectangle(x, y, 1, 1);
          found = found == null ? pixel : found.union(pixel);
        }
      }
    }
    return found == null ? new Rectangle(0, 0, 0, 0) : found;
  }

  private static RGB colour(ImageData pixels, int x, int y) {
    return pixels.palette.getRGB(pixels.getPixel(x, y));
  }

  private static boolean isLed(RGB colour) {
    return colour.red - colour.green > 12;
  }

  private static boolean isLit(RGB colour) {
    return colour.red - colour.green > 90;
  }
}
