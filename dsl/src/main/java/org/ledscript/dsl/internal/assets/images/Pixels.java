package org.ledscript.dsl.internal.assets.images;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** A colour picture that can be painted on. It starts out transparent. */
final class Pixels {
  static final int BLACK = 0xFF000000;
  static final int WHITE = 0xFFFFFFFF;

  final int width;
  final int height;
  private final int[] argb;

  Pixels(int width, int height) {
    this.width = width;
    this.height = height;
    this.argb = new int[width * height];
  }

  static Pixels of(int width, int height, IntBinaryOperator colours) {
    Pixels pixels = new Pixels(width, height);
    Arrays.setAll(pixels.argb, i -> colours.applyAsInt(i % width, i / width));
    return pixels;
  }

  static Pixels of(BufferedImage image) {
    Pixels pixels = new Pixels(image.getWidth(), image.getHeight());
    ColorModel model = image.getColorModel();
    if (model.getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
      image.getRGB(0, 0, pixels.width, pixels.height, pixels.argb, 0, pixels.width);
      return pixels;
    }
    // getRGB takes grey for linear light and brightens it, so that 30 % would count as lit.
    for (int y = 0; y < pixels.height; y++) {
      for (int x = 0; x < pixels.width; x++) {
        int alpha = model.hasAlpha() ? sample(image.getRaster(), x, y, 1) : 0xFF;
        pixels.set(x, y, alpha << 24 | sample(image.getRaster(), x, y, 0) * 0x010101);
      }
    }
    return pixels;
  }

  /** Whether it hides more than half of what is behind it. */
  static boolean isOpaque(int colour) {
    return colour >>> 24 >= 0x80;
  }

  boolean hasOpaque() {
    return Arrays.stream(argb).anyMatch(Pixels::isOpaque);
  }

  int get(int x, int y) {
    return argb[y * width + x];
  }

  /** Does nothing outside the picture. */
  void set(int x, int y, int colour) {
    if (x < width && y < height) {
      argb[y * width + x] = colour;
    }
  }

  void fill(int left, int top, int columns, int rows, int colour) {
    for (int y = 0; y < rows; y++) {
      for (int x = 0; x < columns; x++) {
        set(left + x, top + y, colour);
      }
    }
  }

  Pixels copy() {
    Pixels copy = new Pixels(width, height);
    System.arraycopy(argb, 0, copy.argb, 0, argb.length);
    return copy;
  }

  private static int sample(Raster raster, int x, int y, int band) {
    int highest = (1 << raster.getSampleModel().getSampleSize(band)) - 1;
    return (raster.getSample(x, y, band) * 0xFF + highest / 2) / highest;
  }
}
