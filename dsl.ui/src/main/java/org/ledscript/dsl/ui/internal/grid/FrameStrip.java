package org.ledscript.dsl.ui.internal.grid;

import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.ledscript.dsl.ui.internal.leds.Canvases;
import org.ledscript.dsl.ui.internal.leds.LedPainter;

/** An image's frames in a row. A click or an arrow key chooses one, and a drag moves it. */
final class FrameStrip {
  private static final int HEIGHT = 52;
  private static final int WIDEST = 140;
  private static final int PADDING = 6;

  private final ScrolledComposite scroller;
  private final Canvas canvas;
  private List<List<String>> frames = List.of();
  private int chosen;

  /** The place that a dragged frame is over, or -1. */
  private int target = -1;

  private double unit = 1;
  private int pitch = HEIGHT;

  FrameStrip(Composite parent, IntConsumer choose, IntConsumer moveTo) {
    scroller = new ScrolledComposite(parent, SWT.H_SCROLL);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, HEIGHT).applyTo(scroller);
    canvas = Canvases.create(scroller, "Frames", SWT.NO_BACKGROUND);
    canvas.setToolTipText("Click a frame to draw it, or drag it to another place");

    scroller.setContent(canvas);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          if (event.button == 1 && event.x / pitch < frames.size()) {
            chosen = event.x / pitch;
            target = chosen;
            choose.accept(chosen);
          }
        });
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          if (target >= 0) {
            target = within(event.x / pitch);
            canvas.redraw();
          }
        });
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          if (target >= 0 && within(event.x / pitch) != chosen) {
            moveTo.accept(within(event.x / pitch));
          }
          target = -1;
          canvas.redraw();
        });

    canvas.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
            choose.accept(within(chosen + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1)));
          }
        });
  }

  void show(List<List<String>> pictures, int index) {
    frames = pictures;
    chosen = index;
    int width = frames.get(0).get(0).length();
    unit =
        LedPainter.unit((double) WIDEST / width, (HEIGHT - 2.0 * PADDING) / frames.get(0).size());
    pitch = (int) (width * unit) + 2 * PADDING;
    scroller.setMinWidth(pitch * frames.size());
    int left =
        Math.max(scroller.getOrigin().x, (chosen + 1) * pitch - scroller.getClientArea().width);
    scroller.setOrigin(Math.min(left, chosen * pitch), 0);
    canvas.redraw();
  }

  private int within(int index) {
    return Math.max(0, Math.min(frames.size() - 1, index));
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    Rectangle exposed = gc.getClipping();
    gc.setBackground(LedPainter.BOARD);
    gc.fillRectangle(area);
    for (int i = exposed.x / pitch;
        i < frames.size() && i * pitch < exposed.x + exposed.width;
        i++) {
      List<String> rows = frames.get(i);
      Point origin = new Point(i * pitch + PADDING, (int) (area.height - rows.size() * unit) / 2);
      LedPainter.of(rows, false).paint(gc, LedPainter.frame(rows), origin, unit);
    }
    gc.setForeground(LedPainter.MARK);
    gc.setBackground(LedPainter.MARK);
    gc.drawRectangle(chosen * pitch + 2, 2, pitch - 5, area.height - 5);
    if (target >= 0 && target != chosen) {
      gc.fillRectangle((target + (target > chosen ? 1 : 0)) * pitch - 2, 0, 4, area.height);
    }
  }
}
