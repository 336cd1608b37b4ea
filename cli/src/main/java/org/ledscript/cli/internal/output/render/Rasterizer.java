package org.ledscript.cli.internal.output.render;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ledscript.cli.internal.output.colour.ColourRamp;
import org.ledscript.runtime.internal.model.board.Display;

/**
 * Paints a scene as one shade a pixel. It uses no Java 2D drawing, which needs native libraries
 * that small runtimes lack, and so gives the same pixels everywhere.
 */
final class Rasterizer {
  static final byte TRANSPARENT = ColourRamp.COUNT;

  /** Centres are placed to a quarter of a pixel. */
  private static final int GRAIN = 4;

  private record Placing(Shape shape, int quarterX, int quarterY) {}

  private final Sheet sheet;
  private final int pitch;
  private final Map<Placing, ShapeRaster[]> stamps = new HashMap<>();

  Rasterizer(List<Display> displays) {
    sheet = Sheet.of(displays);
    sheet.requireRasterSize();
    pitch = sheet.pitch();
  }

  int width() {
    return sheet.width() * pitch;
  }

  int height() {
    return sheet.height() * pitch;
  }

  byte[] paint(Scene scene) {
    byte[] pixels = new byte[width() * height()];
    for (Sheet.Panel panel : sheet.panels()) {
      for (Sheet.Lamp lamp : panel.lamps()) {
        int x = (int) Math.round(lamp.x() * pitch * GRAIN);
        int y = (int) Math.round(lamp.y() * pitch * GRAIN);
        stamp(new Placing(lamp.shape(), x % GRAIN, y % GRAIN), scene.shade(panel, lamp))
            .put(pixels, width(), x / GRAIN, y / GRAIN);
      }
    }
    return pixels;
  }

  static BufferedImage image(byte[] pixels, int width, int height, boolean transparent) {
    int[] colours =
        IntStream.rangeClosed(0, ColourRamp.COUNT)
            .map(i -> ColourRamp.rgb(i % ColourRamp.COUNT))
            .toArray();
    IndexColorModel palette =
        new IndexColorModel(
            8, colours.length, colours, 0, false, transparent ? TRANSPARENT : -1, 0);
    BufferedImage image =
        new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, palette);
    image.getRaster().setDataElements(0, 0, width, height, pixels);
    return image;
  }

  private ShapeRaster stamp(Placing placing, int shade) {
    ShapeRaster[] byShade =
        stamps.computeIfAbsent(placing, unused -> new ShapeRaster[ColourRamp.COUNT]);
    if (byShade[shade] == null) {
      double x = (double) placing.quarterX() / GRAIN;
      double y = (double) placing.quarterY() / GRAIN;
      byShade[shade] = new ShapeRaster(placing.shape(), shade, pitch, x, y);
    }
    return byShade[shade];
  }
}
