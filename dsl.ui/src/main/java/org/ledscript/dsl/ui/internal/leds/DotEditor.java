package org.ledscript.dsl.ui.internal.leds;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/** A picture whose dots or segments are clicked, or dragged over. */
public final class DotEditor {
  /**
   * What was drawn from pressing the button to releasing it.
   *
   * @param dots each an x and a y
   * @param rows the picture that results
   */
  public record Stroke(List<List<Integer>> dots, boolean lit, List<String> rows) {}

  private final LedCanvas leds;
  private final Consumer<Stroke> drawn;
  private final Set<List<Integer>> dots = new LinkedHashSet<>();
  private final List<String> rows = new ArrayList<>();
  private List<LedPainter> painter = List.of();
  private @Nullable Point mouse;
  private boolean lit;

  public DotEditor(Composite parent, String name, Consumer<Stroke> drawn) {
    this.drawn = drawn;
    leds = new LedCanvas(parent, name);
    leds.control().addListener(SWT.MouseDown, this::press);
    leds.control().addListener(SWT.MouseMove, this::drag);
    leds.control()
        .addListener(
            SWT.MouseUp,
            event -> {
              drag(event);
              finish();
            });
    leds.control().addListener(SWT.FocusOut, event -> leds.mark(null));
    leds.onKey(
        pixel -> {
          begin(pixel);
          finish();
        });
  }

  public Control control() {
    return leds.control();
  }

  /** The least size at which a dot has so many pixels. */
  public Point size(int pitch) {
    return leds.size(pitch);
  }

  /** Takes rows of {@code #} and {@code .}. A stroke that is under way stays on top of them. */
  public void show(List<String> picture, boolean segments) {
    rows.clear();
    rows.addAll(picture);
    painter = List.of(LedPainter.of(picture, segments));
    dots.removeIf(dot -> !painter.get(0).has(dot.get(0), dot.get(1)));
    dots.forEach(dot -> set(dot.get(0), dot.get(1)));
    repaint();
  }

  private void press(Event event) {
    Optional<LedCanvas.Pixel> pixel = leds.pixelAt(event.x, event.y);
    if (event.button == 1 && pixel.isPresent()) {
      mouse = new Point(event.x, event.y);
      leds.mark(null);
      begin(pixel.get());
    }
  }

  private void begin(LedCanvas.Pixel pixel) {
    lit = rows.get(pixel.y()).charAt(pixel.x()) != '#';
    add(pixel);
    repaint();
  }

  /** A fast mouse reports few places, so the line between them is followed. */
  private void drag(Event event) {
    Point from = mouse;
    if (from == null) {
      return;
    }
    int steps = Math.max(Math.abs(event.x - from.x), Math.abs(event.y - from.y));
    for (int i = 1; i <= steps; i++) {
      leds.pixelAt(from.x + (event.x - from.x) * i / steps, from.y + (event.y - from.y) * i / steps)
          .ifPresent(this::add);
    }
    mouse = new Point(event.x, event.y);
    repaint();
  }

  private void finish() {
    mouse = null;
    if (!dots.isEmpty()) {
      Stroke stroke = new Stroke(List.copyOf(dots), lit, List.copyOf(rows));
      dots.clear();
      drawn.accept(stroke);
    }
  }

  private void add(LedCanvas.Pixel pixel) {
    if (dots.add(List.of(pixel.x(), pixel.y()))) {
      set(pixel.x(), pixel.y());
    }
  }

  private void set(int x, int y) {
    String row = rows.get(y);
    rows.set(y, row.substring(0, x) + (lit ? '#' : '.') + row.substring(x + 1));
  }

  private void repaint() {
    leds.show(painter, List.of(LedPainter.frame(List.copyOf(rows))));
  }
}
