package org.ledscript.cli.internal.output.terminal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.cli.internal.console.Terminal.Size;
import org.ledscript.runtime.internal.simulator.Frame;

/**
 * Redraws the displays in the lines above the cursor. The cursor itself stays put, so that what the
 * user types is left alone, and no mode is changed that a killed process would leave behind.
 */
final class InPlaceScreen implements Screen {
  private static final String SAVE_CURSOR = "\u001b7";
  private static final String RESTORE_CURSOR = "\u001b8";
  private static final String HIDE_CURSOR = "\u001b[?25l";
  private static final String SHOW_CURSOR = "\u001b[?25h";
  private static final String ERASE_RIGHT = "\u001b[K";
  private static final String ERASE_SCREEN = "\u001b[H\u001b[J";
  private static final String ERASE_BELOW = "\u001b[J";

  private final Io io;
  private final ColourMode ink;
  private final Window window;
  private final Map<Integer, Frame> frames = new TreeMap<>();
  private List<String> drawn = List.of();
  private Size size;

  InPlaceScreen(Io io) {
    this.io = io;
    this.ink = ColourMode.of(io);
    this.window = new Window(io.terminal());
    this.size = window.size();
  }

  @Override
  public void show(List<Frame> changed) {
    if (changed.isEmpty()) {
      return;
    }
    changed.forEach(frame -> frames.put(frame.displayIndex(), frame));
    draw();
  }

  @Override
  public void clear() {
    frames.clear();
    erase(0);
  }

  @Override
  public void printAbove(Runnable printing) {
    erase(0);
    printing.run();
    draw();
  }

  @Override
  public void lineTyped() {
    erase(1);
    draw();
  }

  @Override
  public void close() {
    // Wipes the ^C that the terminal echoed.
    send("\r" + ERASE_RIGHT);
  }

  private void draw() {
    Size before = size;
    size = window.size();
    if (!size.equals(before)) {
      // The terminal may have wrapped the old picture, so its lines can no longer be counted.
      send(ERASE_SCREEN);
      drawn = List.of();
    }
    // The last column would make some terminals wrap, and the last row holds the cursor.
    Size room = new Size(size.columns() - 1, size.rows() - 1);
    List<String> lines = FrameText.fitted(frames.values(), ink, room);
    if (lines.size() != drawn.size()) {
      erase(0);
      lines.forEach(line -> io.out().print(line + "\n"));
      io.out().flush();
    } else if (!lines.equals(drawn)) {
      StringBuilder text = new StringBuilder(HIDE_CURSOR + SAVE_CURSOR).append(up(lines.size()));
      for (int i = 0; i < lines.size(); i++) {
        text.append(lines.get(i).equals(drawn.get(i)) ? "" : lines.get(i) + ERASE_RIGHT)
            .append('\n');
      }
      send(text + RESTORE_CURSOR + SHOW_CURSOR);
    }
    drawn = lines;
  }

  private void erase(int linesBelow) {
    if (!drawn.isEmpty()) {
      send(up(drawn.size() + linesBelow) + ERASE_BELOW);
      drawn = List.of();
    }
  }

  private static String up(int lines) {
    return "\r\u001b[" + lines + "A";
  }

  private void send(String text) {
    io.out().print(text);
    io.out().flush();
  }
}
