package org.ledscript.cli.internal.output.render;

import java.io.IOException;
import org.ledscript.runtime.internal.simulator.Frame;

/** Writes one file from frames in order of time, which start with one for each display. */
public interface Renderer {
  void add(Frame frame) throws IOException;

  /**
   * Completes the file, and leaves its stream open.
   *
   * @param ended whether the show was over at {@code endNanos}, rather than cut off
   */
  void finish(long endNanos, boolean ended) throws IOException;
}
