package org.ledscript.dsl.ide.internal.preview;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ledscript.dsl.ide.internal.protocol.Panel;
import org.ledscript.dsl.ide.internal.protocol.PanelFrame;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.Led;
import org.ledscript.runtime.internal.simulator.Frame;

/** Displays and their frames in the form that the drawing script reads. */
public final class Panels {
  private Panels() {}

  public static List<Panel> of(Board board) {
    return board.displays().stream().map(Panels::panel).toList();
  }

  public static PanelFrame frame(Frame frame) {
    double ms = (double) frame.nanos() / Frame.NANOS_PER_MS;
    return new PanelFrame(ms, frame.displayIndex(), frame.brightness(), frame.pixels().rows());
  }

  private static Panel panel(Display display) {
    Map<ChipId, Integer> places = new HashMap<>();
    for (int i = 0; i < display.chips().size(); i++) {
      places.put(display.chips().get(i), i);
    }
    int[] chips = new int[display.pixelWidth() * display.pixelHeight()];
    Arrays.fill(chips, -1);
    for (Led led : display.leds()) {
      chips[led.y() * display.pixelWidth() + led.x()] = places.getOrDefault(led.chip(), -1);
    }
    String kind = display.kind().name().toLowerCase(Locale.ROOT);
    return new Panel(display.name(), kind, display.pixelWidth(), display.pixelHeight(), chips);
  }
}
