package org.ledscript.runtime.internal.model.program;

import java.util.List;

/** One or more frames of one size, in canvas pixels, filling whole units of their display. */
public record Image(String name, List<Bitmap> frames) {
  public Image {
    frames = List.copyOf(frames);
  }

  /** The frame at this position when the frames repeat. */
  public Bitmap frame(int index) {
    return frames.get(index % frames.size());
  }
}
