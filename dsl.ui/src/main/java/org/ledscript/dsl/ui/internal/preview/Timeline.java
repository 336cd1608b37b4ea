package org.ledscript.dsl.ui.internal.preview;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.ledscript.dsl.ide.internal.protocol.LiveView;
import org.ledscript.dsl.ui.internal.leds.Canvases;

/** The time played so far, with a mark for each change of an input and each signal. It scrubs. */
final class Timeline {
  private static final String HELP =
      "Drag to go back or forward. Arrow keys move by 10 ms, Page Up and Page Down to a mark.";
  private static final Color INPUT = new Color(50, 135, 225);
  private static final Color SIGNAL = new Color(215, 125, 10);
  private static final long SHORTEST_MS = 10_000;
  private static final int KEY_STEP_MS = 10;
  private static final int MARGIN = 8;
  private static final int KNOB = 5;

  /** Within so many pixels of a mark, the mouse means that mark. */
  private static final int SNAP = 3;

  private static final int MOST_IN_A_TOOLTIP = 12;

  private final Canvas canvas;
  private final LongConsumer seek;
  private List<LiveView.Event> events = List.of();
  private long ms;
  private long horizonMs;
  private long lengthMs = SHORTEST_MS;
  private boolean dragging;

  Timeline(Composite parent, LongConsumer seek) {
    this.seek = seek;
    canvas = Canvases.create(parent, "Timeline", SWT.NONE);

    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, this::mouse);
    canvas.addListener(SWT.MouseMove, this::mouse);
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          mouse(event);
          dragging = false;
        });
    canvas.addListener(SWT.KeyDown, this::key);

    canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
    canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
  }

  Control control() {
    return canvas;
  }

  void show(long nowMs, long playedMs, List<LiveView.Event> marks) {
    boolean looksTheSame = x(nowMs) == x(ms) && x(playedMs) == x(horizonMs) && marks.equals(events);
    long before = lengthMs;
    horizonMs = playedMs;
    events = marks;
    if (!dragging) {
      ms = nowMs;
      // It doubles when it is full, so that the marks stand still to be clicked.
      lengthMs = SHORTEST_MS;
      while (lengthMs < playedMs) {
        lengthMs *= 2;
      }
    }
    if (!looksTheSame || lengthMs != before) {
      canvas.redraw();
    }
  }

  static String seconds(long ms) {
    return BigDecimal.valueOf(ms, 3).toPlainString() + " s";
  }

  private void mouse(Event event) {
    dragging |= event.type == SWT.MouseDown && event.button == 1;
    List<LiveView.Event> near =
        events.stream().filter(mark -> Math.abs(x(mark.ms()) - event.x) <= SNAP).toList();
    if (dragging) {
      long pointed = (event.x - MARGIN) * lengthMs / width();
      go(
          near.stream()
              .map(LiveView.Event::ms)
              .min(Comparator.comparingLong(at -> Math.abs(at - pointed)))
              .orElse(pointed));
      return;
    }
    String tip =
        near.stream()
            .limit(MOST_IN_A_TOOLTIP)
            .map(mark -> seconds(mark.ms()) + ": " + label(mark))
            .collect(Collectors.joining("\n"));
    canvas.setToolTipText(near.isEmpty() ? HELP : LegacyActionTools.escapeMnemonics(tip));
  }

  private void key(Event event) {
    LongStream marks = events.stream().mapToLong(LiveView.Event::ms);
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> go(ms - KEY_STEP_MS);
      case SWT.ARROW_RIGHT -> go(ms + KEY_STEP_MS);
      case SWT.PAGE_UP -> go(marks.filter(at -> at < ms).max().orElse(0));
      case SWT.PAGE_DOWN -> go(marks.filter(at -> at > ms).min().orElse(horizonMs));
      case SWT.HOME -> go(0);
      case SWT.END -> go(horizonMs);
      default -> {}
    }
  }

  private void go(long to) {
    ms = Math.max(0, dragging ? Math.min(to, lengthMs) : to);
    canvas.redraw();
    seek.accept(ms);
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    int track = area.height - KNOB - 4;
    gc.setAntialias(SWT.ON);
    gc.setBackground(canvas.getForeground());
    gc.setAlpha(50);
    gc.fillRectangle(MARGIN, track - 2, width(), 4);
    gc.setAlpha(110);
    gc.fillRectangle(MARGIN, track - 2, x(horizonMs) - MARGIN, 4);
    gc.setAlpha(255);
    paintMarks(gc, area.width, track);
    gc.setBackground(canvas.getForeground());
    gc.fillOval(x(ms) - KNOB, track - KNOB, 2 * KNOB, 2 * KNOB);
    if (canvas.isFocusControl()) {
      gc.setForeground(INPUT);
      gc.drawOval(x(ms) - KNOB - 2, track - KNOB - 2, 2 * KNOB + 4, 2 * KNOB + 4);
    }
  }

  /** From the latest back, so that where labels would overlap the later one is read. */
  private void paintMarks(GC gc, int right, int track) {
    int free = right;
    for (int i = events.size() - 1; i >= 0; i--) {
      LiveView.Event mark = events.get(i);
      int at = x(mark.ms());
      gc.setBackground(mark.kind().equals("signal") ? SIGNAL : INPUT);
      gc.fillRectangle(at - 1, track - 8, 3, 14);
      if (at < free) {
        String label = label(mark);
        Point size = gc.stringExtent(label);
        int left = Math.max(0, Math.min(at - 1, right - size.x));
        if (left + size.x <= free) {
          gc.drawString(label, left, Math.max(0, track - 8 - size.y), true);
          free = left - MARGIN;
        }
      }
    }
  }

  private static String label(LiveView.Event mark) {
    return (mark.kind().equals("signal") ? "signal " : "") + mark.label();
  }

  private int width() {
    return Math.max(1, canvas.getClientArea().width - 2 * MARGIN);
  }

  private int x(long at) {
    return MARGIN + (int) (at * width() / lengthMs);
  }
}
