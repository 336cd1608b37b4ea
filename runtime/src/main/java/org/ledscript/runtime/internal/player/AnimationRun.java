package org.ledscript.runtime.internal.player;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.Bus;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;
import org.ledscript.runtime.internal.player.draw.InputState;

/** One run of an animation, from its start. */
final class AnimationRun {
  private final Clock clock = new Clock();
  private final BoardState board;
  private final Track track;
  private final long startMs;
  private @Nullable Activity activity;

  AnimationRun(Program program, int animation, InputState inputs, Signals signals, long startMs) {
    this.startMs = startMs;
    board = new BoardState(program.board(), startMs);
    track = new Track(clock, startMs);
    signals.start(startMs);
    activity =
        new StatementExecutor(
                new RunState(program, board, signals), new ExpressionEvaluator(inputs))
            .block(program.animations().get(animation).body());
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
    board.refreshWhereDue(clock);
    board.update();
    return clock.nextDue();
  }

  void sendTo(Bus bus) throws IOException {
    board.sendTo(bus);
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
    board.describe(state, clock.now());
    return state;
  }

  List<Statement> active() {
    List<Activity> all = new ArrayList<>(activity == null ? List.of() : List.of(activity));
    List<Statement> active = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children());
      if (all.get(i) instanceof StatementActivity named) {
        active.add(named.statement());
      }
    }
    return active;
  }
}
