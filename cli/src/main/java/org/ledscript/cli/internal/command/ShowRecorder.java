package org.ledscript.cli.internal.command;

import java.io.IOException;
import java.util.OptionalLong;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.cli.internal.console.Progress;
import org.ledscript.runtime.internal.simulator.session.Playback;

/** Plays a show as fast as it can be played, for {@code render} and {@code trace}. */
record ShowRecorder(Io io, OptionalLong lengthMs, Playback playback, Progress progress) {
  Playback.Outcome play() throws IOException {
    playback.sendTo((chain, control, bytes) -> report());
    if (lengthMs.isPresent()) {
      return playback.playUntil(lengthMs.getAsLong());
    }
    Playback.Outcome outcome = playback.playToEnd();
    if (!outcome.ended()) {
      progress.wipe();
      io.out().flush();
      io.note("the animation has no end, so this is its first 10 s; choose a length with --for");
    }
    return outcome;
  }

  void report() {
    if (lengthMs.isPresent()) {
      progress.accept((double) playback.nowMs() / lengthMs.getAsLong());
    } else {
      progress.played(playback.nowMs() / 1000);
    }
  }
}
