package org.ledscript.dsl.internal.assets.images;

import java.util.List;
import org.ledscript.runtime.internal.model.program.Bitmap;

/**
 * One or more pictures of one size, in dots.
 *
 * @param delaysMs how long each is held; empty unless they come from a GIF or an animated PNG
 * @param ambiguous whether all that is opaque was lit, although some of it is black and some bright
 */
public record Frames(List<Bitmap> pictures, List<Integer> delaysMs, boolean ambiguous) {
  /** What to tell the user of an ambiguous image, after its name. */
  public static final String AMBIGUITY =
      "has transparent, very dark and bright pixels, and the dark ones are lit too";

  public Frames {
    pictures = List.copyOf(pictures);
    delaysMs = List.copyOf(delaysMs);
  }
}
