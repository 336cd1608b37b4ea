package org.ledscript.dsl.ui.internal.leds;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.ledscript.dsl.ide.internal.protocol.Panel;
import org.ledscript.dsl.ide.internal.protocol.PanelFrame;

/** Draws one display as it looks: round dots, 5×7 cells or 7-segment digits. */
public final class LedPainter {
  public static final Color BOARD = new Color(14, 12, 12);
  public static final Color MARK = new Color(120, 190, 255);

  private static final Color DARK = new Color(52, 28, 26);
  private static final int FULL_BRIGHTNESS = 15;
  private static final int CELL_COLUMNS = 5;
  private static final int DIGIT_WIDTH = 7;
  private static final int DIGIT_HEIGHT = 10;
  private static final int POINT_ROW = 7;

  /** The point is small, and so must be this much nearer than a segment, squared, to be meant. */
  private static final int POINT_WEIGHT = 4;

  private static final double LARGEST_UNIT = 28;

  /** Below this many pixels a dot, dark ones have no gaps between them. */
  private static final double DARK_FROM = 3;

  /** Below this many pixels a dot, circles are neither seen nor fast enough. */
  private static final double ROUND_FROM = 5;

  /** Where segments g to a start and end, in units: x, y, x, y. */
  private static final int[][] SEGMENTS = {
    {0, 1, 1, 1}, {0, 0, 0, 1}, {0, 1, 0, 2}, {0, 2, 1, 2}, {1, 1, 1, 2}, {1, 0, 1, 1}, {0, 0, 1, 0}
  };

  private final Panel panel;
  private final boolean digits;
  private final boolean cells;

  public LedPainter(Panel panel) {
    this.panel = panel;
    this.digits = panel.kind().equals("digits");
    this.cells = panel.kind().equals("characters");
  }

  /** For a picture on its own: a digit's segments, or a matrix of its size. */
  public static LedPainter of(List<String> rows, boolean segments) {
    int width = rows.get(0).length();
    return new LedPainter(
        new Panel(
            "", segments ? "digits" : "matrix", width, rows.size(), new int[width * rows.size()]));
  }

  /** A picture on its own, as a frame. */
  public static PanelFrame frame(List<String> rows) {
    return new PanelFrame(0, 0, List.of(FULL_BRIGHTNESS), rows);
  }

  /** In units, of which a dot takes one. */
  public int width() {
    return digits ? panel.width() * DIGIT_WIDTH : left(panel.width() - 1) + 1;
  }

  public int height() {
    return digits ? DIGIT_HEIGHT : panel.height() - (cells ? 1 : 0);
  }

  /**
   * The size of a unit, given the pixels that each may take. Whole pixels keep the dots evenly
   * spaced.
   */
  public static double unit(double across, double down) {
    double fit = Math.max(0.01, Math.min(across, down));
    return fit < 1 ? fit : Math.floor(Math.min(fit, LARGEST_UNIT));
  }

  public void paint(GC gc, PanelFrame frame, Point origin, double unit) {
    gc.setAntialias(digits || unit >= ROUND_FROM ? SWT.ON : SWT.OFF);
    Rectangle exposed = gc.getClipping();
    for (int y = 0; y < panel.height(); y++) {
      String row = frame.rows().get(y);
      for (int x = 0; x < panel.width(); x++) {
        boolean lit = row.charAt(x) == '#';
        Rectangle place = bounds(x, y, origin, unit);
        if (!has(x, y) || !place.intersects(exposed) || (!lit && !digits && unit < DARK_FROM)) {
          continue;
        }
        gc.setBackground(lit ? light(frame.brightness().get(chip(x, y))) : DARK);
        if (digits && y != POINT_ROW) {
          gc.fillPolygon(segment(x, y, origin, unit));
        } else if (digits || unit >= ROUND_FROM) {
          gc.fillOval(place.x, place.y, place.width, place.height);
        } else {
          gc.fillRectangle(place);
        }
      }
    }
  }

  void outline(GC gc, int x, int y, Point origin, double unit) {
    gc.setForeground(MARK);
    gc.setLineWidth(2);
    if (digits && y != POINT_ROW) {
      gc.drawPolygon(segment(x, y, origin, unit));
    } else {
      Rectangle place = bounds(x, y, origin, unit);
      gc.drawOval(place.x - 1, place.y - 1, place.width + 2, place.height + 2);
    }
  }

  /** Whether a pixel of the canvas is an LED. */
  boolean has(int x, int y) {
    return x >= 0 && x < panel.width() && y >= 0 && y < panel.height() && chip(x, y) >= 0;
  }

  /** The next LED from a pixel in a direction, past any gaps. */
  Optional<Point> next(int x, int y, int right, int down) {
    return IntStream.rangeClosed(1, Math.max(panel.width(), panel.height()))
        .mapToObj(step -> new Point(x + step * right, y + step * down))
        .filter(pixel -> has(pixel.x, pixel.y))
        .findFirst();
  }

  Optional<Point> first() {
    return IntStream.range(0, panel.chips().length)
        .filter(index -> panel.chips()[index] >= 0)
        .mapToObj(index -> new Point(index % panel.width(), index / panel.width()))
        .findFirst();
  }

  /** The LED under the mouse. On a digit that is the nearest segment, since those are thin. */
  Optional<Point> pixelAt(Point mouse, Point origin, double unit) {
    int across = (int) Math.floor((mouse.x - origin.x) / unit);
    int down = (int) Math.floor((mouse.y - origin.y) / unit);
    if (across < 0 || across >= width() || down < 0 || down >= height()) {
      return Optional.empty();
    }
    Stream<Point> near =
        digits
            ? IntStream.range(0, panel.height()).mapToObj(y -> new Point(across / DIGIT_WIDTH, y))
            : IntStream.range(0, panel.width())
                .filter(x -> left(x) == across)
                .mapToObj(x -> new Point(x, down));
    return near.filter(pixel -> has(pixel.x, pixel.y))
        .min(
            Comparator.comparingInt(
                pixel ->
                    Geometry.distanceSquared(
                            mouse, Geometry.centerPoint(bounds(pixel.x, pixel.y, origin, unit)))
                        * (pixel.y == POINT_ROW ? POINT_WEIGHT : 1)));
  }

  private int chip(int x, int y) {
    return panel.chips()[y * panel.width() + x];
  }

  private int left(int column) {
    return column + (cells ? column / CELL_COLUMNS * 2 : 0);
  }

  /** The eye sees the square root of the duty, roughly. */
  private static Color light(int level) {
    double seen = Math.sqrt((level + 1) / 16.0);
    return new Color((int) (105 + 150 * seen), (int) (20 + 50 * seen), (int) (15 + 25 * seen));
  }

  private Rectangle bounds(int x, int y, Point origin, double unit) {
    if (!digits) {
      int size = Math.max(1, (int) Math.round(unit * 0.8));
      return new Rectangle(
          (int) (origin.x + left(x) * unit), (int) (origin.y + y * unit), size, size);
    }
    if (y == POINT_ROW) {
      int size = Math.max(1, (int) unit);
      return new Rectangle(
          (int) (origin.x + (x * DIGIT_WIDTH + 5.4) * unit),
          (int) (origin.y + 8.6 * unit),
          size,
          size);
    }
    int[] corners = segment(x, y, origin, unit);
    Rectangle all = new Rectangle(corners[0], corners[1], 1, 1);
    for (int i = 2; i < corners.length; i += 2) {
      all.add(new Rectangle(corners[i], corners[i + 1], 1, 1));
    }
    return all;
  }

  private static int[] segment(int digit, int row, Point origin, double unit) {
    int[] ends = SEGMENTS[row];
    int alongX = ends[2] - ends[0];
    int alongY = ends[3] - ends[1];
    // A long hexagon, as distances along the segment and across it.
    double[][] outline = {
      {0.1, 0}, {0.55, 0.45}, {3.45, 0.45}, {3.9, 0}, {3.45, -0.45}, {0.55, -0.45}
    };
    int[] points = new int[2 * outline.length];
    for (int i = 0; i < outline.length; i++) {
      double x = 4 * ends[0] + alongX * outline[i][0] + alongY * outline[i][1];
      double y = 4 * ends[1] + alongY * outline[i][0] + alongX * outline[i][1];
      double slant = (8 - y) / 10;
      points[2 * i] = (int) Math.round(origin.x + (digit * DIGIT_WIDTH + 0.5 + x + slant) * unit);
      points[2 * i + 1] = (int) Math.round(origin.y + (1 + y) * unit);
    }
    return points;
  }
}
