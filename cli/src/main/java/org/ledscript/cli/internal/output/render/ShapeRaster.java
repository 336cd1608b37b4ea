package org.ledscript.cli.internal.output.render;

import org.ledscript.cli.internal.output.colour.ColourRamp;

/** The pixels of one shape in one shade, with smooth edges and a halo if it is lit. */
final class ShapeRaster {
  private static final double HALO_PITCHES = 0.2;
  private static final double HALO_STRENGTH = 0.42;

  private final int left;
  private final int top;
  private final int width;
  private final byte[] shades;

  /** The centre is {@code x, y} pixels from the corner at which the stamp will be put. */
  ShapeRaster(Shape shape, int shade, int pitch, double x, double y) {
    int reachX = (int) Math.ceil((shape.halfWidth() + HALO_PITCHES) * pitch) + 1;
    int reachY = (int) Math.ceil((shape.halfHeight() + HALO_PITCHES) * pitch) + 1;
    left = -reachX;
    top = -reachY;
    width = 2 * reachX + 1;
    shades = new byte[width * (2 * reachY + 1)];
    double depth = -shape.distance(0, 0);
    for (int i = 0; i < shades.length; i++) {
      int row = i / width;
      double distance =
          shape.distance((left + i % width + 0.5 - x) / pitch, (top + row + 0.5 - y) / pitch);
      double cover = clamp(0.5 - distance * pitch);
      double inside = shade;
      double outside = ColourRamp.PANEL;
      if (shade > ColourRamp.UNLIT) {
        inside += ColourRamp.GLARE * Math.pow(clamp(-distance / depth), 1.5);
        outside = shade * HALO_STRENGTH * clamp(1 - distance / HALO_PITCHES);
      }
      shades[i] = (byte) Math.round(outside + (inside - outside) * cover);
    }
  }

  /** Where stamps overlap, the lighter shade wins. */
  void put(byte[] pixels, int stride, int x, int y) {
    for (int i = 0, row = (y + top) * stride + x + left; i < shades.length; row += stride) {
      for (int at = row; at < row + width; at++, i++) {
        if (shades[i] > 0 && shades[i] > pixels[at]) {
          pixels[at] = shades[i];
        }
      }
    }
  }

  private static double clamp(double value) {
    return Math.max(0, Math.min(1, value));
  }
}
