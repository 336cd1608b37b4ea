package org.ledscript.cli.internal.output.terminal;

import java.util.List;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.runtime.internal.simulator.Frame;

/** Shows frames on stdout as they come. */
public interface Screen {
  static Screen of(Io io) {
    return io.terminal().onOut() && io.cursorControl() ? new InPlaceScreen(io) : new LogScreen(io);
  }

  /** Shows the frames that changed at one instant. */
  void show(List<Frame> frames);

  /** Whether each frame stays, so that none should be skipped. */
  default boolean isLog() {
    return false;
  }

  /** Forgets the displays, as other ones follow. */
  default void clear() {}

  /** Lets something else be printed: the picture moves below it. */
  default void printAbove(Runnable printing) {
    printing.run();
  }

  /** The terminal has echoed a line that the user typed. */
  default void lineTyped() {}

  /** Leaves the terminal as it was found, under the last picture. */
  default void close() {}
}
