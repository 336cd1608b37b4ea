package org.ledscript.cli.internal.output.render;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.simulator.Frame;

/**
 * Writes an animated GIF. A GIF counts in hundredths of a second, so instants are rounded, not
 * delays, and the error never adds up. Browsers stretch a delay under two hundredths to ten, so a
 * picture that would be that brief gives way to the next.
 */
final class GifRenderer implements Renderer {
  private static final int SHORTEST_DELAY = 2;

  /** For a picture that appears only as the show ends, and so has no time of its own. */
  private static final int CLOSING_DELAY = 100;

  private final Rasterizer painter;
  private final GifEncoder encoder;
  private final Scene scene = new Scene();
  private long shownSince;
  private long lastChangeNanos;

  GifRenderer(OutputStream out, List<Display> displays) throws IOException {
    painter = new Rasterizer(displays);
    encoder = new GifEncoder(out, painter.width(), painter.height());
  }

  @Override
  public void add(Frame frame) throws IOException {
    long now = hundredths(frame.nanos());
    if (frame.nanos() > lastChangeNanos && now - shownSince >= SHORTEST_DELAY) {
      encoder.add(painter.paint(scene), now - shownSince);
      shownSince = now;
    }
    lastChangeNanos = frame.nanos();
    scene.put(frame);
  }

  @Override
  public void finish(long endNanos, boolean ended) throws IOException {
    long delay = Math.max(SHORTEST_DELAY, hundredths(endNanos) - shownSince);
    boolean closing = ended && endNanos == lastChangeNanos;
    encoder.add(painter.paint(scene), closing && !scene.isDark() ? CLOSING_DELAY : delay);
    encoder.finish();
  }

  private static long hundredths(long nanos) {
    return Math.round(nanos / 1e7);
  }
}
