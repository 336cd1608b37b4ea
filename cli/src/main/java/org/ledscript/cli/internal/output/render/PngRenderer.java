package org.ledscript.cli.internal.output.render;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.simulator.Frame;

/** Writes the last picture as a PNG. */
final class PngRenderer implements Renderer {
  private final OutputStream out;
  private final Rasterizer painter;
  private final Scene scene = new Scene();

  PngRenderer(OutputStream out, List<Display> displays) {
    this.out = out;
    this.painter = new Rasterizer(displays);
  }

  @Override
  public void add(Frame frame) {
    scene.put(frame);
  }

  @Override
  public void finish(long endNanos, boolean ended) throws IOException {
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      byte[] pixels = painter.paint(scene);
      ImageIO.write(
          Rasterizer.image(pixels, painter.width(), painter.height(), false), "png", stream);
    }
  }
}
