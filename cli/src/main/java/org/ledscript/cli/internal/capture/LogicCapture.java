package org.ledscript.cli.internal.capture;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.ledscript.dsl.internal.io.BadFileException;

/** A logic analyser's recording of some one-bit signals. */
interface LogicCapture {
  /**
   * One name of a channel. A channel may have several.
   *
   * @param scope what comes before the name in full, such as {@code top.spi.}; may be empty
   */
  record Signal(String scope, String name, int channel) {}

  @FunctionalInterface
  interface Listener {
    /** The level of each channel from this instant on. One that is not known yet is high. */
    void levels(long nanos, BitSet levels) throws IOException;
  }

  List<Signal> signals();

  /** How far from its true time an edge may be. */
  long resolutionNanos();

  /** Tells the listener of each instant at which one of the watched channels changes. */
  void read(BitSet watched, Listener listener) throws IOException, BadFileException;
}
