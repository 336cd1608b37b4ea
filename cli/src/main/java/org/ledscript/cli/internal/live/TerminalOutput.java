package org.ledscript.cli.internal.live;

import java.util.ArrayList;
import java.util.List;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.cli.internal.output.terminal.Screen;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.simulator.Frame;
import org.ledscript.runtime.internal.simulator.session.Playback;

/** Draws the simulated chips on stdout. */
public final class TerminalOutput implements ShowOutput {
  private final Screen screen;
  private final List<Frame> changed = new ArrayList<>();

  public TerminalOutput(Io io) {
    screen = Screen.of(io);
  }

  @Override
  public void attach(Board board, Playback playback) {
    screen.clear();
    playback.showTo(changed::add);
  }

  @Override
  public void updated() {
    screen.show(changed);
    changed.clear();
  }

  @Override
  public boolean wantsEveryUpdate() {
    return screen.isLog();
  }

  @Override
  public void printAside(Runnable printing) {
    screen.printAbove(printing);
  }

  @Override
  public void lineTyped() {
    screen.lineTyped();
  }

  @Override
  public void close(boolean finished) {
    screen.close();
  }
}
