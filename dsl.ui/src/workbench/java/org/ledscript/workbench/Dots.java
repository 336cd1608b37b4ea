package org.ledscript.workbench;

import java.util.List;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;

/** Reads a picture of a hover or of a test's report back from the screen. */
final class Dots {
  private static final int PITCH = 8;

  private Dots() {}

  /**
   * On the UI thread: each picture's rows, with # for red, - for blue, + for yellow, else a dot.
   */
  static List<String> in(Control root) {
    return Widgets.all(root, Canvas.class)
        .filter(canvas -> canvas.getClass().getSimpleName().equals("DotPicture"))
        .map(Dots::read)
        .toList();
  }

  private static String read(Canvas canvas) {
    Point size = canvas.getSize();
    Point corner = canvas.toDisplay(0, 0);
    ImageData pixels =
        Screen.pixels(Ui.display(), new Rectangle(corner.x, corner.y, size.x, size.y));
    StringBuilder rows = new StringBuilder();
    for (int y = PITCH - 1; y + PITCH < size.y; y += PITCH) {
      for (int x = PITCH - 1; x + PITCH < size.x; x += PITCH) {
        RGB colour = pixels.palette.getRGB(pixels.getPixel(x, y));
        rows.append(
            colour.blue > 200 ? '-' : colour.green > 200 ? '+' : colour.red > 200 ? '#' : '.');
      }
      rows.append('\n');
    }
    return rows.toString();
  }
}
