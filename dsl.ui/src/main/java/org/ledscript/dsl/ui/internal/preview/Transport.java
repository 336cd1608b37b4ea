package org.ledscript.dsl.ui.internal.preview;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.jspecify.annotations.Nullable;

/** Play, pause, step and the time slider, and the clock that they control. */
final class Transport {
  private static final int TICK_MS = 20;

  private final LedCanvas leds;
  private final Button play;
  private final Button step;
  private final Scale slider;
  private final Label time;
  private final Runnable tick = this::tick;
  private @Nullable RecordingCursor playback;
  private boolean playing = true;
  private boolean visible = true;
  private long lastTick;

  Transport(Composite bar, LedCanvas leds) {
    this.leds = leds;
    play = button(bar, "Pause");
    step = button(bar, "Step");
    slider = new Scale(bar, SWT.HORIZONTAL);
    slider.setPageIncrement(1000);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(slider);
    time = new Label(bar, SWT.RIGHT);
    time.setText("000.000 s");
    GridDataFactory.swtDefaults()
        .hint(time.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
        .applyTo(time);
    play.addListener(SWT.Selection, event -> setPlaying(!playing));
    step.addListener(SWT.Selection, event -> pauseAnd(RecordingCursor::step));
    slider.addListener(
        SWT.Selection,
        event -> {
          int ms = slider.getSelection();
          pauseAnd(paused -> paused.seek(ms));
        });
  }

  /** Takes a new recording of the same animation, and stays at the same instant. */
  void replace(RecordingCursor next) {
    next.seek(playback == null ? 0 : playback.ms());
    load(next);
  }

  void load(@Nullable RecordingCursor next) {
    playback = next;
    List.of(play, step, slider).forEach(control -> control.setEnabled(next != null));
    slider.setMaximum(next == null ? 1 : Math.max(1, (int) next.durationMs()));
    restartClock();
  }

  void setVisible(boolean now) {
    visible = now;
    restartClock();
  }

  void setFocus() {
    if (!play.setFocus()) {
      leds.control().setFocus();
    }
  }

  private void setPlaying(boolean now) {
    playing = now;
    play.setText(now ? "Pause" : "Play");
    restartClock();
  }

  private void pauseAnd(Consumer<RecordingCursor> move) {
    if (playback != null) {
      move.accept(playback);
    }
    setPlaying(false);
  }

  private void restartClock() {
    lastTick = System.nanoTime();
    tick();
  }

  private void tick() {
    if (play.isDisposed()) {
      return;
    }
    if (playback != null && playing && visible) {
      long now = System.nanoTime();
      playback.advance((now - lastTick) / 1e6);
      lastTick = now;
      // Replaces a tick that is still pending.
      play.getDisplay().timerExec(TICK_MS, tick);
    }
    double ms = playback == null ? 0 : playback.ms();
    slider.setSelection((int) ms);
    time.setText(String.format(Locale.ROOT, "%.3f s", ms / 1000));
    leds.show(playback);
  }

  private static Button button(Composite bar, String text) {
    Button button = new Button(bar, SWT.PUSH);
    button.setText(text);
    GridDataFactory.defaultsFor(button).applyTo(button);
    return button;
  }
}
