package org.ledscript.dsl.ui.internal.leds;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.protocol.PanelFrame;

/** Shows displays one above the other, as large as they fit. Mouse and keys pick an LED. */
public final class LedCanvas {
  /** A pixel of a display's canvas. */
  public record Pixel(int display, int x, int y) {}

  private static final int MARGIN = 6;
  private static final int GAP_UNITS = 2;

  private final Canvas canvas;
  private List<LedPainter> painters = List.of();
  private List<PanelFrame> frames = List.of();
  private @Nullable Pixel marked;

  public LedCanvas(Composite parent, String name) {
    canvas = Canvases.create(parent, name, SWT.NO_BACKGROUND);
    canvas.addPaintListener(event -> paint(event.gc));
  }

  public Control control() {
    return canvas;
  }

  /** Takes a frame for each display, and repaints if the picture is not the one on show. */
  public void show(List<LedPainter> displays, List<PanelFrame> pictures) {
    List<PanelFrame> timeless =
        pictures.stream()
            .map(f -> new PanelFrame(0, f.display(), f.brightness(), f.rows()))
            .toList();
    if (!displays.equals(painters) || !timeless.equals(frames)) {
      painters = displays;
      frames = timeless;
      boolean stays =
          marked != null
              && marked.display < painters.size()
              && painters.get(marked.display).has(marked.x, marked.y);
      mark(stays ? marked : null);
    }
  }

  /** The least size at which a unit has so many pixels. */
  public Point size(int unit) {
    return new Point(width() * unit + 2 * MARGIN, height() * unit + 2 * MARGIN);
  }

  /** Puts a ring around an LED, or none. */
  public void mark(@Nullable Pixel pixel) {
    marked = pixel;
    canvas.redraw();
  }

  public Optional<Pixel> pixelAt(int x, int y) {
    for (int i = 0; i < painters.size(); i++) {
      int display = i;
      Optional<Point> hit = painters.get(i).pixelAt(new Point(x, y), origin(i), unit());
      if (hit.isPresent()) {
        return hit.map(pixel -> new Pixel(display, pixel.x, pixel.y));
      }
    }
    return Optional.empty();
  }

  /** Lets the arrow keys move the mark, and Space or Enter choose the LED that has it. */
  public void onKey(Consumer<Pixel> chosen) {

    canvas.addListener(
        SWT.KeyDown,
        event -> {
          switch (event.keyCode) {
            case SWT.ARROW_LEFT -> move(-1, 0);
            case SWT.ARROW_RIGHT -> move(1, 0);
            case SWT.ARROW_UP -> move(0, -1);
            case SWT.ARROW_DOWN -> move(0, 1);
            case SWT.SPACE, SWT.CR -> Optional.ofNullable(marked).ifPresent(chosen);
            default -> {}
          }
        });
  }

  private void move(int right, int down) {
    Pixel from = marked;
    Optional<Pixel> to =
        from == null
            ? first(0)
            : painters
                .get(from.display)
                .next(from.x, from.y, right, down)
                .map(pixel -> new Pixel(from.display, pixel.x, pixel.y))
                .or(() -> down == 0 ? Optional.empty() : first(from.display + down));
    to.ifPresent(this::mark);
  }

  private Optional<Pixel> first(int display) {
    return display < 0 || display >= painters.size()
        ? Optional.empty()
        : painters.get(display).first().map(pixel -> new Pixel(display, pixel.x, pixel.y));
  }

  private void paint(GC gc) {
    gc.setBackground(LedPainter.BOARD);
    gc.fillRectangle(canvas.getClientArea());
    for (int display = 0; display < painters.size(); display++) {
      painters.get(display).paint(gc, frames.get(display), origin(display), unit());
    }
    if (marked != null) {
      painters.get(marked.display).outline(gc, marked.x, marked.y, origin(marked.display), unit());
    }
  }

  private int width() {
    return painters.stream().mapToInt(LedPainter::width).max().orElse(1);
  }

  private int height() {
    return Math.max(1, top(painters.size()) - GAP_UNITS);
  }

  private int top(int display) {
    return painters.stream().limit(display).mapToInt(above -> above.height() + GAP_UNITS).sum();
  }

  private double unit() {
    Rectangle area = canvas.getClientArea();
    return LedPainter.unit(
        (area.width - 2.0 * MARGIN) / width(), (area.height - 2.0 * MARGIN) / height());
  }

  private Point origin(int display) {
    Rectangle area = canvas.getClientArea();
    double unit = unit();
    return new Point(
        (int) (area.width - painters.get(display).width() * unit) / 2,
        (int) ((area.height - height() * unit) / 2 + top(display) * unit));
  }
}
