package org.ledscript.cli.internal.output.terminal;

import java.util.List;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.runtime.internal.simulator.Frame;

/** For a pipe or a file: each frame in ASCII under its time, with no control codes. */
record LogScreen(Io io) implements Screen {
  @Override
  public void show(List<Frame> frames) {
    frames.forEach(frame -> io.out().print(FrameText.logEntry(frame)));
    io.out().flush();
  }

  @Override
  public boolean isLog() {
    return true;
  }
}
