package org.ledscript.dsl.ui.internal.grid;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.ledscript.dsl.ui.internal.leds.LedCanvas;
import org.ledscript.dsl.ui.internal.leds.LedPainter;

/** Plays an image's frames round and round, at a pace that the user sets. */
final class FramePlayer {
  private static final int FIRST_FRAME_MS = 200;

  private final Composite panel;
  private final LedCanvas leds;
  private final Spinner frameMs;
  private final Runnable tick = this::tick;
  private List<List<String>> frames = List.of();
  private List<LedPainter> painter = List.of();
  private int index;

  FramePlayer(Composite parent) {
    panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 2).applyTo(panel);
    leds = new LedCanvas(panel, "Animation");
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(0, 0).applyTo(leds.control());
    frameMs = new Spinner(panel, SWT.BORDER);
    frameMs.setValues(FIRST_FRAME_MS, 20, 990, 0, 10, 100);
    frameMs.setToolTipText("How long each frame shows here. The script sets its own speed");
    new Label(panel, SWT.NONE).setText("ms");
  }

  Control control() {
    return panel;
  }

  void show(List<List<String>> pictures) {
    if (!pictures.equals(frames)) {
      frames = pictures;
      painter = frames.isEmpty() ? List.of() : List.of(LedPainter.of(frames.get(0), false));
      tick();
    }
  }

  private void tick() {
    if (panel.isDisposed() || frames.size() < 2) {
      return;
    }
    index = (index + 1) % frames.size();
    leds.show(painter, List.of(LedPainter.frame(frames.get(index))));
    // Replaces a tick that is still pending.
    panel.getDisplay().timerExec(frameMs.getSelection(), tick);
  }
}
