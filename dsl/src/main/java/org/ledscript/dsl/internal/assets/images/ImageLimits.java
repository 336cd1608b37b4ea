package org.ledscript.dsl.internal.assets.images;

import org.ledscript.dsl.internal.io.BadFileException;

/** How large an image may be. Readers ask before they allocate. */
public final class ImageLimits {
  public static final int FILE_MB = 8;

  public static final int SIDE = 16_384;
  private static final int FRAME_DOTS = 1 << 20;
  public static final int FRAMES = 4096;
  private static final int TOTAL_DOTS = 1 << 24;

  private ImageLimits() {}

  public static void check(long width, long height, int frames) throws BadFileException {
    String size = "the image is " + width + " by " + height + " dots";
    if (width < 1 || height < 1) {
      throw BadFileException.unreadable(size, "give it at least one dot");
    }
    if (width > SIDE || height > SIDE || width * height > FRAME_DOTS) {
      throw BadFileException.tooLarge(
          size + ", and the limit is " + SIDE + " a side and " + FRAME_DOTS + " in all",
          "scale it down to one pixel for each LED");
    }
    if (frames > FRAMES || width * height * frames > TOTAL_DOTS) {
      throw BadFileException.tooLarge(
          "the image has more than " + FRAMES + " frames or " + TOTAL_DOTS + " dots in all frames",
          "use fewer or smaller frames");
    }
  }
}
