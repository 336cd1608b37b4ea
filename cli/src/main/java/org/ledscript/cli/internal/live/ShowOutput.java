package org.ledscript.cli.internal.live;

import java.io.IOException;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.simulator.session.Playback;

/** Where a live show appears. */
public interface ShowOutput {
  /**
   * Connects a playback that has sent nothing yet, in place of the one before. If this fails, the
   * one before plays on.
   */
  void attach(Board board, Playback playback) throws IOException;

  /** Follows each update. */
  default void updated() {}

  /** Whether a late update is still made, rather than skipped for the present picture. */
  default boolean wantsEveryUpdate() {
    return false;
  }

  /** Whether {@code refresh} must go on after the animation has ended. */
  default boolean needsRefresh() {
    return false;
  }

  /** Lets something be printed without harm to the picture. */
  default void printAside(Runnable printing) {
    printing.run();
  }

  /** The terminal has echoed a line that the user typed. */
  default void lineTyped() {}

  /**
   * Lets go of the display.
   *
   * @param finished false if Ctrl-C or a failure cut the show short
   */
  void close(boolean finished) throws IOException;
}
