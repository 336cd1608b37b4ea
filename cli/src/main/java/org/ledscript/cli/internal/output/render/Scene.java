package org.ledscript.cli.internal.output.render;

import java.util.HashMap;
import java.util.Map;
import org.ledscript.cli.internal.output.colour.ColourRamp;
import org.ledscript.runtime.internal.simulator.Frame;

/** The latest frame of each display. */
final class Scene {
  private final Map<Integer, Frame> frames = new HashMap<>();

  void put(Frame frame) {
    frames.put(frame.displayIndex(), frame);
  }

  boolean isDark() {
    return frames.values().stream().allMatch(frame -> frame.pixels().litCount() == 0);
  }

  int shade(Sheet.Panel panel, Sheet.Lamp lamp) {
    Frame frame = frames.get(panel.index());
    return frame == null ? ColourRamp.UNLIT : ColourRamp.of(frame, lamp.led(), lamp.chip());
  }
}
