package org.ledscript.dsl.internal.assets.images;

import java.util.Objects;
import org.ledscript.dsl.internal.assets.images.ImageOptions.Lit;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Decides which pixels are lit, by one rule for all frames of an image. */
final class LitRule {
  /** Of the luma of ITU-R BT.601, in thousandths. */
  private static final int HALF = 127_500;

  /** Of a pixel's strongest channel, so that a pure blue is not taken for black. */
  private static final int VERY_DARK = 48;

  private static final int BRIGHT = 128;

  private boolean transparency;
  private int darkest = Integer.MAX_VALUE;
  private int brightest = -1;
  private boolean hasVeryDark;
  private boolean hasBright;

  private LitRule() {}

  static Frames apply(ColourFrames frames, ImageOptions options) {
    LitRule rule = new LitRule();
    for (Pixels picture : frames.pictures()) {
      for (int y = 0; y < picture.height; y++) {
        for (int x = 0; x < picture.width; x++) {
          rule.note(picture.get(x, y));
        }
      }
    }
    Lit lit =
        Objects.requireNonNullElse(options.lit(), rule.transparency ? Lit.OPAQUE : Lit.BRIGHT);
    int threshold = rule.threshold();
    return new Frames(
        frames.pictures().stream()
            .map(
                picture ->
                    Bitmap.of(
                        picture.width,
                        picture.height,
                        (x, y) -> isLit(picture.get(x, y), lit, threshold) != options.inverted()))
            .toList(),
        frames.delaysMs(),
        options.lit() == null && rule.transparency && rule.hasVeryDark && rule.hasBright);
  }

  private void note(int argb) {
    if (!Pixels.isOpaque(argb)) {
      transparency = true;
      return;
    }
    darkest = Math.min(darkest, luma(argb));
    brightest = Math.max(brightest, luma(argb));
    int strongest = Math.max(argb >> 16 & 0xFF, Math.max(argb >> 8 & 0xFF, argb & 0xFF));
    hasVeryDark |= strongest < VERY_DARK;
    hasBright |= strongest >= BRIGHT;
  }

  /** Half of full brightness, unless all of several colours lie on one side of that. */
  private int threshold() {
    boolean oneSided = brightest <= HALF || darkest > HALF;
    return oneSided && darkest < brightest ? (darkest + brightest) / 2 : HALF;
  }

  private static boolean isLit(int argb, Lit lit, int threshold) {
    return Pixels.isOpaque(argb)
        && (lit == Lit.OPAQUE || (luma(argb) > threshold) == (lit == Lit.BRIGHT));
  }

  private static int luma(int rgb) {
    return 299 * (rgb >> 16 & 0xFF) + 587 * (rgb >> 8 & 0xFF) + 114 * (rgb & 0xFF);
  }
}
