package org.ledscript.dsl.internal.assets.images;

import java.util.List;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** The two readings of a colour picture: its opaque pixels, and those brighter than half. */
record PixelMasks(Bitmap opaque, Bitmap bright) {
  static PixelMasks of(Pixels pixels) {
    return new PixelMasks(
        Bitmap.of(pixels.width, pixels.height, (x, y) -> pixels.get(x, y) >>> 24 >= 0x80),
        Bitmap.of(pixels.width, pixels.height, (x, y) -> isBright(pixels.get(x, y))));
  }

  /** An alpha channel counts only if some pixel of some frame really is transparent. */
  static List<Bitmap> lit(List<PixelMasks> frames) {
    boolean transparency = frames.stream().anyMatch(PixelMasks::hasTransparency);
    return frames.stream().map(transparency ? PixelMasks::opaque : PixelMasks::bright).toList();
  }

  private boolean hasTransparency() {
    return opaque.litCount() < opaque.width() * opaque.height();
  }

  /** By the luma of ITU-R BT.601. */
  private static boolean isBright(int rgb) {
    return 299 * (rgb >> 16 & 0xFF) + 587 * (rgb >> 8 & 0xFF) + 114 * (rgb & 0xFF) > 127_500;
  }
}
