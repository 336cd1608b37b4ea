package org.ledscript.runtime.internal.player;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.Bus;
import org.ledscript.runtime.internal.model.program.Rotation;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;
import org.ledscript.runtime.internal.player.draw.InputState;

/** One run of an animation, from its start. */
final class AnimationRun {
  private final Clock clock = new Clock();
  private final RunState run;
  private final BoardState board;
  private final ExpressionEvaluator values;
  private final Track track;
  private final boolean lockstep;
  private @Nullable Activity activity;

  /** The earliest instant that has not been played to its end. */
  private long dueMs;

  /** No statement runs in a tick before this. */
  private long earliestTickMs;

  AnimationRun(RunState run, int animation, boolean lockstep, long startMs) {
    this.run = run;
    this.lockstep = lockstep;
    board = run.board();
    values = new ExpressionEvaluator(run.inputs(), run);
    track = new Track(clock, startMs);
    dueMs = startMs;
    earliestTickMs = startMs;
    run.signals().start(startMs);
    activity =
        new StatementExecutor(run, values, null)
            .block(run.program().animations().get(animation).body());
  }

  /** Runs every statement that is due, queues one update, and returns the next due instant. */
  long advance(long nowMs) {
    if (nowMs < earliestTickMs) {
      return earliestTickMs;
    }
    run.signals().beginTick(nowMs);
    run.freshness().renew(run.inputs(), nowMs);
    turnDisplays();
    if (lockstep) {
      playInstants(nowMs);
    } else {
      pass(nowMs);
    }
    turnDisplays();
    board.refreshWhereDue(clock);
    board.update();
    return clock.nextDue();
  }

  private void playInstants(long nowMs) {
    long instant;
    do {
      instant = Math.min(dueMs, nowMs);
      long revision;
      do {
        revision = run.revision();
        pass(instant);
      } while (revision != run.revision());
      dueMs = run.signals().endRound() ? instant : clock.nextDue();
    } while ((instant < nowMs || dueMs == instant) && !run.signals().isAsking());
    earliestTickMs = run.signals().isAsking() ? nowMs + 1 : nowMs;
    clock.set(nowMs);
    clock.reached(Math.max(dueMs, nowMs + 1));
  }

  /** Gives every branch its turn, in the order written. */
  private void pass(long instant) {
    clock.set(instant);
    run.freshness().expire(clock);
    if (activity != null && activity.advance(track)) {
      activity = null;
    }
  }

  private void turnDisplays() {
    for (Rotation rotation : run.program().rotations()) {
      board.turn(rotation.display(), values.holds(rotation.condition()));
    }
  }

  InputState variables() {
    return run.variables();
  }

  ExpressionEvaluator values() {
    return values;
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
    run.describe(place);
    return place;
  }

  List<Object> state() {
    List<Object> state = place();
    board.describe(state, clock.now());
    return state;
  }

  List<ExecutionPoint> points() {
    return begun().stream().map(StatementActivity::point).toList();
  }

  void update() {
    board.update();
  }

  List<LoopProgress> loops() {
    return begun().stream()
        .filter(
            each ->
                each.point().statement() instanceof Statement.Repeat
                    || each.point().statement() instanceof Statement.For)
        .map(each -> ((SequenceActivity) each.rest()).progress(each.point().statement()))
        .toList();
  }

  private List<StatementActivity> begun() {
    List<Activity> all = new ArrayList<>(activity == null ? List.of() : List.of(activity));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children());
    }
    return all.stream()
        .filter(StatementActivity.class::isInstance)
        .map(StatementActivity.class::cast)
        .toList();
  }
}
