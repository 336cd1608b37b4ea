package org.ledscript.dsl.ui.internal.preview;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** Shows a script's displays one above the other, as large as they fit. */
final class LedCanvas {

  private static final int MARGIN = 8;
  private static final int GAP_UNITS = 2;
  private static final double LARGEST_UNIT = 22;

  private final Canvas canvas;
  private @Nullable RecordingCursor playback;
  private double paintedMs;

  LedCanvas(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    canvas.addPaintListener(event -> paint(event.gc));
  }

  Control control() {
    return canvas;
  }

  /** Repaints if the picture is not the one on show. */
  void show(@Nullable RecordingCursor next) {
    double ms = next == null ? 0 : next.pictureMs();
    if (next != playback || ms != paintedMs) {
      playback = next;
      paintedMs = ms;
      canvas.redraw();
    }
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    gc.setBackground(LedPainter.BOARD);
    gc.fillRectangle(area);
    if (playback == null || playback.displays().isEmpty()) {
      return;
    }
    List<LedPainter> painters = playback.displays().stream().map(LedPainter::new).toList();
    int width = painters.stream().mapToInt(LedPainter::width).max().orElseThrow();
    int height = painters.stream().mapToInt(p -> p.height() + GAP_UNITS).sum() - GAP_UNITS;
    double fit =
        Math.min((area.width - 2.0 * MARGIN) / width, (area.height - 2.0 * MARGIN) / height);
    // Whole pixels keep the dots evenly spaced.
    double unit = fit < 1 ? fit : Math.floor(Math.min(fit, LARGEST_UNIT));
    double top = (area.height - height * unit) / 2;
    for (int display = 0; display < painters.size(); display++) {
      LedPainter painter = painters.get(display);
      Point origin = new Point((int) (area.width - painter.width() * unit) / 2, (int) top);
      painter.paint(gc, playback.frame(display), origin, unit);
      top += (painter.height() + GAP_UNITS) * unit;
    }
  }
}
