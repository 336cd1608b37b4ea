package org.ledscript.dsl.internal.assets.images;

import java.util.List;
import org.ledscript.runtime.internal.model.program.Bitmap;

/**
 * One or more pictures of one size, in dots.
 *
 * @param delaysMs how long each is held; empty unless they come from a GIF
 */
public record Frames(List<Bitmap> pictures, List<Integer> delaysMs) {
  public Frames {
    pictures = List.copyOf(pictures);
    delaysMs = List.copyOf(delaysMs);
  }

  static Frames still(Bitmap picture) {
    return new Frames(List.of(picture), List.of());
  }

  public Frames inverted() {
    return new Frames(
        pictures.stream()
            .map(p -> Bitmap.of(p.width(), p.height(), (x, y) -> !p.lit(x, y)))
            .toList(),
        delaysMs);
  }
}
