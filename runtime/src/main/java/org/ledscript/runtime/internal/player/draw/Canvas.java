package org.ledscript.runtime.internal.player.draw;

import java.util.Arrays;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Direction;
import org.ledscript.runtime.internal.model.program.Target;

/** The pixels of one display, or a rectangle of them. Drawing is cut off at its edges. */
public final class Canvas {
  private final boolean[] pixels;
  private final DisplayKind kind;
  private final int stride;
  private final int left;
  private final int top;
  private final int width;
  private final int height;

  /** A dark canvas for a whole display. */
  public Canvas(Display display) {
    this(display.kind(), display.pixelWidth(), display.pixelHeight());
  }

  private Canvas(DisplayKind kind, int width, int height) {
    this(new boolean[width * height], kind, width, 0, 0, width, height);
  }

  private Canvas(
      boolean[] pixels, DisplayKind kind, int stride, int left, int top, int width, int height) {
    this.pixels = pixels;
    this.kind = kind;
    this.stride = stride;
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
  }

  /** A window onto this display's pixels, with 0, 0 at the target's corner. */
  public Canvas view(Target target) {
    int across = kind.unitWidth();
    int down = kind.unitHeight();
    return new Canvas(
        pixels,
        kind,
        stride,
        target.x() * across,
        target.y() * down,
        target.width() * across,
        target.height() * down);
  }

  /** A dark canvas of the same size, with pixels of its own. */
  public Canvas blankTwin() {
    return new Canvas(kind, width, height);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public boolean lit(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height && pixels[index(x, y)];
  }

  public Bitmap snapshot() {
    return Bitmap.of(width, height, this::lit);
  }

  public void clear() {
    for (int y = 0; y < height; y++) {
      Arrays.fill(pixels, index(0, y), index(width, y), false);
    }
  }

  /** Sets every pixel. The source may read this canvas at the pixel being set, and nowhere else. */
  public void fill(Bitmap.Pixels source) {
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        pixels[index(x, y)] = source.lit(x, y);
      }
    }
  }

  public void invert() {
    fill((x, y) -> !lit(x, y));
  }

  /** Lights the bitmap's pixels, with its corner at the pixel x, y. */
  public void add(Bitmap bitmap, long x, long y) {
    int fromX = (int) Math.min(bitmap.width(), Math.max(0, -x));
    int endX = (int) Math.max(0, Math.min(bitmap.width(), width - x));
    int endY = (int) Math.max(0, Math.min(bitmap.height(), height - y));
    for (int row = (int) Math.min(endY, Math.max(0, -y)); row < endY; row++) {
      for (int at = bitmap.nextLit(fromX, row); at < endX; at = bitmap.nextLit(at + 1, row)) {
        pixels[index((int) (x + at), (int) (y + row))] = true;
      }
    }
  }

  /** Whether a dot is lit. Unlike pixels, dots leave out the rows that have no LEDs. */
  public boolean isDotLit(int x, int y) {
    return y >= 0 && y < dotHeight() && lit(x, pixelRow(y));
  }

  /** Lights or darkens the dots of a shape. */
  public void paint(ShapeDots shape, boolean lit) {
    for (int y = Math.max(0, shape.top()); y <= Math.min(dotHeight() - 1, shape.bottom()); y++) {
      for (int x = Math.max(0, shape.left()); x <= Math.min(width - 1, shape.right()); x++) {
        if (shape.dots().lit(x, y)) {
          pixels[index(x, pixelRow(y))] = lit;
        }
      }
    }
  }

  /** Whether the pixel is lit that comes to x, y when the canvas is turned by 180 degrees. */
  public boolean isLitTurned(int x, int y) {
    return lit(width - 1 - x, pixelRow(dotHeight() - 1) - y);
  }

  /** Moves the picture a unit on, and takes the line that this frees from another of its size. */
  public void push(Direction direction, Canvas source) {
    int across = direction.dx() * kind.unitWidth();
    int down = direction.dy() * kind.unitHeight();
    Bitmap old = snapshot();
    fill((x, y) -> line(x, y, direction) == 0 ? source.lit(x, y) : old.lit(x - across, y - down));
  }

  /** Lights the first {@code units} lines, counted the way the bar grows, and darkens the rest. */
  public void bar(int units, Direction direction) {
    fill((x, y) -> line(x, y, direction) < units);
  }

  /** How many units something that moves this way has come when it reaches the pixel. */
  int line(int x, int y, Direction direction) {
    if (direction.dx() != 0) {
      return (direction.dx() > 0 ? x : width - 1 - x) / kind.unitWidth();
    }
    return (direction.dy() > 0 ? y : height - 1 - y) / kind.unitHeight();
  }

  private int dotHeight() {
    return height / kind.unitHeight() * kind.dotRows();
  }

  private int pixelRow(int dotRow) {
    return dotRow / kind.dotRows() * kind.unitHeight() + dotRow % kind.dotRows();
  }

  private int index(int x, int y) {
    return (top + y) * stride + left + x;
  }
}
