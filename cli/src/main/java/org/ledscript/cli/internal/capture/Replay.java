package org.ledscript.cli.internal.capture;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.runtime.internal.simulator.Frame;
import org.ledscript.runtime.internal.simulator.Pins;
import org.ledscript.runtime.internal.simulator.SimulatedBoard;

/** Feeds captured traffic to simulated chips, and passes on each change of their LEDs. */
public final class Replay {
  /** Ten days. It bounds the frames that a blinking chip gives between two pulses. */
  static final long LONGEST_NANOS = 10L * 24 * 3600 * 1_000_000_000;

  /** Takes the frames. */
  @FunctionalInterface
  public interface Viewer {
    void show(Frame frame) throws IOException;
  }

  private final SimulatedBoard board;
  private final Viewer viewer;
  private long nextBlinkNanos;
  private long pulses;

  /** Shows the displays as they are at power-up. */
  public Replay(SimulatedBoard board, Viewer viewer) throws IOException {
    this.board = board;
    this.viewer = viewer;
    showChanges();
  }

  public long pulses() {
    return pulses;
  }

  static BadFileException tooLong() {
    return BadFileException.tooLarge(
        "the capture is longer than the limit of 10 days",
        "count time from the start of the capture, and check its unit");
  }

  void pulse(long nanos, int chain, boolean control, byte[] bytes) throws IOException {
    advanceTo(nanos);
    board.send(chain, control, bytes);
    pulses++;
    showChanges();
  }

  Pins pins(int chain, long resolutionNanos) {
    return board.chain(chain).pins(resolutionNanos);
  }

  void levels(long nanos, List<Probe> probes, BitSet levels) throws IOException {
    advanceTo(nanos);
    for (Probe probe : probes) {
      if (probe.drive(levels)) {
        pulses++;
        showChanges();
      }
    }
  }

  private void advanceTo(long nanos) throws IOException {
    while (nextBlinkNanos < nanos) {
      board.advanceTo(nextBlinkNanos);
      showChanges();
    }
    board.advanceTo(nanos);
  }

  private void showChanges() throws IOException {
    for (Frame frame : board.changedFrames()) {
      viewer.show(frame);
    }
    nextBlinkNanos = board.nextChangeNanos();
  }
}
