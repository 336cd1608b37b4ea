package org.ledscript.dsl.internal.assets.images;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How to read an image file. A number is 0 if it is not given.
 *
 * @param frames how many a sprite sheet has, side by side
 * @param width of a frame after shrinking
 * @param array the name of a C array
 * @param columns how many bytes of a C array make a frame, if they are columns
 */
public record ImageOptions(
    boolean inverted,
    @Nullable Lit lit,
    int frames,
    int width,
    int height,
    @Nullable String array,
    int columns) {
  public static final ImageOptions NONE = new ImageOptions(false, null, 0, 0, 0, null, 0);

  /** Which pixels are lit. A transparent one never is. */
  public enum Lit {
    BRIGHT,
    DARK,
    OPAQUE;

    public static Lit named(String word) {
      return valueOf(word.toUpperCase(Locale.ROOT));
    }
  }
}
