package org.ledscript.cli.internal.output.terminal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ledscript.cli.internal.console.Terminal.Size;
import org.ledscript.cli.internal.output.colour.ColourRamp;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.Led;
import org.ledscript.runtime.internal.simulator.Frame;

/** Turns frames into lines of text. */
public final class FrameText {
  private static final int MOST_COMPACT = 2;
  private static final String CUT = "(the rest needs a larger terminal)";

  private FrameText() {}

  /** The frame in ASCII under its time, and a blank line. */
  public static String logEntry(Frame frame) {
    Style style = Style.plain(frame.display().kind());
    return frame.display().name()
        + " at "
        + Frame.exactMs(frame.nanos())
        + " ms, brightness "
        + frame.brightness()
        + "\n"
        + String.join("\n", lines(frame, style, ColourMode.NONE, Integer.MAX_VALUE / 2))
        + "\n\n";
  }

  /** All displays, as lifelike as the size allows, and never larger than it. */
  static List<String> fitted(Collection<Frame> frames, ColourMode ink, Size size) {
    List<String> lines = new ArrayList<>();
    for (int compactness = 0; compactness <= MOST_COMPACT; compactness++) {
      lines.clear();
      for (Frame frame : frames) {
        if (frames.size() > 1) {
          lines.add(cut(frame.display().name(), size));
        }
        lines.addAll(lines(frame, style(frame.display(), compactness, size), ink, size.columns()));
      }
      if (lines.size() <= size.rows()) {
        return lines;
      }
    }
    lines.subList(Math.max(0, size.rows() - 1), lines.size()).clear();
    lines.add(cut(CUT, size));
    return lines;
  }

  private static Style style(Display display, int compactness, Size size) {
    List<Style> choices = Style.choices(display.kind());
    int choice = Math.min(compactness, choices.size() - 1);
    while (choice < choices.size() - 1 && choices.get(choice).width(display) > size.columns()) {
      choice++;
    }
    return choices.get(choice);
  }

  private static List<String> lines(Frame frame, Style style, ColourMode ink, int columns) {
    Display display = frame.display();
    Map<ChipId, Integer> chips = new HashMap<>();
    display.chips().forEach(chip -> chips.put(chip, chips.size()));
    Grid grid = style.blank(display);
    for (Led led : display.leds()) {
      int shade = ColourRamp.of(frame, led, chips.getOrDefault(led.chip(), 0));
      style.draw(grid, display.kind(), led, shade, ink != ColourMode.NONE);
    }
    return grid.lines(ink, columns);
  }

  private static String cut(String text, Size size) {
    return text.substring(0, Math.min(text.length(), size.columns()));
  }
}
