package org.ledscript.cli.internal.live;

import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.linux.Connections;
import org.ledscript.runtime.internal.linux.SpiBus;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.simulator.session.Playback;

/** Real chips, on Linux SPI. They keep the last picture of a show that was not cut short. */
public final class SpiOutput implements ShowOutput {
  private final Function<Board, Connections> wiring;
  private @Nullable SpiBus bus;

  public SpiOutput(Function<Board, Connections> wiring) {
    this.wiring = wiring;
  }

  @Override
  public void attach(Board board, Playback playback) throws IOException {
    Connections connections = wiring.apply(board);
    if (bus == null) {
      bus = SpiBus.open(connections);
    } else {
      bus.adapt(connections);
    }
    playback.sendTo(bus);
  }

  @Override
  public boolean needsRefresh() {
    return true;
  }

  @Override
  public void close(boolean finished) throws IOException {
    try (SpiBus open = bus) {
      if (open != null && !finished) {
        open.blank();
      }
    }
  }
}
