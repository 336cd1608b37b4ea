package org.ledscript.dsl.ui.internal.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ledscript.dsl.ide.internal.protocol.Panel;
import org.ledscript.dsl.ide.internal.protocol.PanelFrame;
import org.ledscript.dsl.ide.internal.protocol.Recording;

/** A recording, and the instant of it that is on show. */
final class RecordingCursor {
  /** How long the last picture of an animation stays before it starts again. */
  private static final double REST_MS = 1000;

  private final Recording recording;
  private final List<NavigableMap<Double, PanelFrame>> frames = new ArrayList<>();
  private final NavigableSet<Double> instants = new TreeSet<>();
  private double ms;

  RecordingCursor(Recording recording) {
    this.recording = recording;
    recording.displays().forEach(display -> frames.add(new TreeMap<>()));
    for (PanelFrame frame : recording.frames()) {
      frames.get(frame.display()).put(frame.ms(), frame);
      instants.add(frame.ms());
    }
  }

  List<Panel> displays() {
    return recording.displays();
  }

  PanelFrame frame(int display) {
    return frames.get(display).floorEntry(ms).getValue();
  }

  double ms() {
    return Math.min(ms, durationMs());
  }

  double durationMs() {
    return recording.durationMs();
  }

  void seek(double to) {
    ms = Math.min(to, durationMs());
  }

  /** Moves on in time, and round to the start after the end. */
  void advance(double elapsedMs) {
    ms = (ms + elapsedMs) % Math.max(1, durationMs() + (recording.ended() ? REST_MS : 0));
  }

  /** Moves to the next change of any display, or after the last to the start. */
  void step() {
    ms = Objects.requireNonNullElse(instants.higher(ms), 0.0);
  }

  /** The instant of the last change, which is the same for as long as the picture is. */
  double pictureMs() {
    return Objects.requireNonNullElse(instants.floor(ms), 0.0);
  }
}
