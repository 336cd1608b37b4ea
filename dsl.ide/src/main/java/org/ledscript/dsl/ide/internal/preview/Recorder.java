package org.ledscript.dsl.ide.internal.preview;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.ledscript.dsl.ide.internal.protocol.PanelFrame;
import org.ledscript.dsl.ide.internal.protocol.Recording;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.simulator.Frame;
import org.ledscript.runtime.internal.simulator.session.Playback;

/** Gathers one recording, and ends it early rather than let it outgrow a message. */
final class Recorder {
  private static final int MOST_CHARACTERS = 8_000_000;
  private static final int CHARACTERS_AROUND_A_FRAME = 100;

  private static final class Full extends IOException {
    private static final long serialVersionUID = 1L;
  }

  private final CancelChecker cancel;
  private final List<PanelFrame> frames = new ArrayList<>();
  private long characters;
  private long lastNanos;

  Recorder(CancelChecker cancel) {
    this.cancel = cancel;
  }

  Recording record(Board board, Playback playback, int ms) {
    Playback.Outcome outcome;
    try {
      outcome = playback.showTo(this::add).playAtMostUntil(ms);
    } catch (Full e) {
      outcome = new Playback.Outcome(playback.nowMs(), false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Recording(Panels.of(board), frames, (double) outcome.ms(), outcome.ended());
  }

  private void add(Frame frame) throws Full {
    cancel.checkCanceled();
    if (characters > MOST_CHARACTERS && frame.nanos() > lastNanos) {
      throw new Full();
    }
    lastNanos = frame.nanos();
    characters +=
        CHARACTERS_AROUND_A_FRAME + (long) frame.pixels().width() * frame.pixels().height();
    frames.add(Panels.frame(frame));
  }
}
