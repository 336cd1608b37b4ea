package org.ledscript.dsl.ui.internal.preview;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.ide.internal.protocol.Preview;
import org.ledscript.dsl.ide.internal.protocol.PreviewParams;
import org.ledscript.dsl.ui.internal.client.OpenScript;
import org.ledscript.dsl.ui.internal.client.RequestFailures;
import org.ledscript.dsl.ui.internal.client.UiThread;

/** The preview's widgets, and the requests that keep them in step with a script. */
final class PreviewPanel {
  /** The pause in typing after which a new recording is made. */
  private static final int SETTLE_MS = 150;

  /** What the user chose for one script. */
  private static final class Choices {
    private final Map<String, String> inputs = new HashMap<>();
    private @Nullable String animation;
  }

  private final Map<OpenScript, Choices> choices = new WeakHashMap<>();
  private final Consumer<String> status;
  private final Combo animations;
  private final Transport transport;
  private final InputsPanel inputs;
  private final Runnable request = this::request;
  private @Nullable OpenScript script;
  private @Nullable String playing;
  private boolean visible = true;
  private boolean waiting;
  private boolean stale;

  PreviewPanel(Composite parent, Consumer<String> status) {
    this.status = status;
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
    LedCanvas leds = new LedCanvas(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(leds.control());
    inputs =
        new InputsPanel(parent, (name, value) -> choose(chosen -> chosen.inputs.put(name, value)));
    GridDataFactory.fillDefaults().span(1, 2).hint(SWT.DEFAULT, 0).applyTo(inputs.control());
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(5).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    animations = new Combo(bar, SWT.READ_ONLY);
    animations.setToolTipText("Animation");
    GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(animations);
    animations.addListener(
        SWT.Selection, event -> choose(chosen -> chosen.animation = animations.getText()));
    transport = new Transport(bar, leds);
    clear();
  }

  void follow(@Nullable OpenScript next) {
    if (next != script) {
      script = next;
      clear();
    }
    refresh();
  }

  void setVisible(boolean now) {
    visible = now;
    transport.setVisible(now);
    if (now && stale) {
      refresh();
    }
  }

  void setFocus() {
    transport.setFocus();
  }

  private void clear() {
    playing = null;
    animations.removeAll();
    inputs.show(List.of());
    transport.load(null);
    status.accept(script == null ? "Open a Ledscript file to see its displays." : "");
  }

  private void choose(Consumer<Choices> change) {
    change.accept(choices.computeIfAbsent(script, key -> new Choices()));
    refresh();
  }

  private void refresh() {
    stale = true;
    animations.getDisplay().timerExec(SETTLE_MS, request);
  }

  /** One request at a time, so that a slow script cannot queue up work on the server. */
  private void request() {
    OpenScript asked = script;
    if (asked == null || waiting || !visible) {
      return;
    }
    waiting = true;
    stale = false;
    Choices chosen = choices.computeIfAbsent(asked, key -> new Choices());
    var params = new PreviewParams(asked.uri(), chosen.animation, Map.copyOf(chosen.inputs), null);
    asked
        .request(server -> server.preview(params))
        .exceptionally(failure -> Preview.failed(RequestFailures.message(failure)))
        .thenAccept(
            preview -> {
              RecordingCursor playback =
                  preview.recording() == null ? null : new RecordingCursor(preview.recording());
              UiThread.run(() -> answered(asked, preview, playback));
            });
  }

  private void answered(OpenScript asked, Preview preview, @Nullable RecordingCursor playback) {
    waiting = false;
    if (animations.isDisposed()) {
      return;
    }
    if (asked == script) {
      // With a problem, the last good recording plays on.
      status.accept(Objects.requireNonNullElse(preview.problem(), ""));
      if (playback != null) {
        show(preview, playback);
      }
    }
    if (stale) {
      refresh();
    }
  }

  private void show(Preview preview, RecordingCursor playback) {
    if (!List.of(animations.getItems()).equals(preview.animations())) {
      animations.setItems(preview.animations().toArray(String[]::new));
    }
    animations.select(preview.animations().indexOf(preview.animation()));
    inputs.show(preview.inputs());
    if (Objects.equals(playing, preview.animation())) {
      transport.replace(playback);
    } else {
      transport.load(playback);
    }
    playing = preview.animation();
  }
}
