package org.ledscript.runtime.internal.player;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.Bus;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;
import org.ledscript.runtime.internal.player.draw.InputState;

/** One run of an animation, from its start. */
final class AnimationRun {
  private final Clock clock = new Clock();
  private final BoardState stage;
  private final Track track;
  private final long startMs;
  private @Nullable Activity activity;

  AnimationRun(Program program, int animation, InputState inputs, BitSet signals, long startMs) {
    this.startMs = startMs;
    stage = new BoardState(program.board(), startMs);
    track = new Track(clock, startMs);
    activity =
        new StatementExecutor(program, stage, signals)
            .block(program.animations().get(animation).body(), new ExpressionEvaluator(inputs));
  }

  /** Runs every statement that is due, queues one update, and returns the next due instant. */
  long advance(long nowMs) {
    if (nowMs < startMs) {
      return startMs;
    }
    clock.set(nowMs);
    if (activity != null && activity.advance(track)) {
      activity = null;
    }
    stage.refreshWhereDue(clock);
    stage.update();
    return clock.nextDue();
  }

  void sendTo(Bus bus) throws IOException {
    stage.sendTo(bus);
  }

  boolean running() {
    return activity != null;
  }

  List<Object> place() {
    List<Object> place = new ArrayList<>();
    if (activity != null) {
      activity.describe(place);
    }
    return place;
  }

  List<Object> state() {
    List<Object> state = place();
    stage.describe(state, clock.now());
    return state;
  }
}
