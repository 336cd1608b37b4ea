package org.ledscript.cli.internal.output.terminal;

import java.util.concurrent.CompletableFuture;
import org.ledscript.cli.internal.console.Terminal;
import org.ledscript.cli.internal.console.Terminal.Size;

/** Follows the terminal's size. Measuring is slow enough to make a scroll stutter. */
final class Window {
  private static final long FRESH_NANOS = 500_000_000;
  private static final long STALE_NANOS = 2 * FRESH_NANOS;

  private final Terminal terminal;
  private volatile Size size;
  private long askedNanos = System.nanoTime();

  Window(Terminal terminal) {
    this.terminal = terminal;
    this.size = terminal.size();
  }

  /** A busy show gets a recent size at once; one that stood still can wait for the present one. */
  Size size() {
    long age = System.nanoTime() - askedNanos;
    if (age > FRESH_NANOS) {
      askedNanos += age;
      if (age > STALE_NANOS) {
        measure();
      } else {
        CompletableFuture.runAsync(this::measure);
      }
    }
    return size;
  }

  private void measure() {
    size = terminal.size();
  }
}
