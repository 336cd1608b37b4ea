package org.ledscript.dsl.ide.internal.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.ExecutionPoint;
import org.ledscript.runtime.internal.simulator.session.Playback;
import org.ledscript.runtime.internal.simulator.session.Setting;

/**
 * One run of an animation from 0, under a list of input changes. The player cannot go backwards, or
 * on from the middle of an instant, but it is deterministic: for those it is played again from 0.
 */
public final class RewindableRun {
  /** Unwinds the player from before a statement. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Stop() {
      super(null, null, false, false);
    }
  }

  private final Program program;
  private final int animation;
  private final List<Setting> changes = new ArrayList<>();
  private final SignalLog signals = new SignalLog();
  private Playback playback;
  private BusMonitor monitor;
  private long horizonMs;
  private Predicate<ExecutionPoint> stopsAt = point -> false;
  private @Nullable ExecutionPoint stoppedAt;

  /** The statements that have begun in the present instant, one that is stopped at included. */
  private int begun;

  /** How many statements of the instant {@link #resumeMs} were passed before the last stop. */
  private int passed;

  private long resumeMs = -1;
  private long queuedMs = -1;
  private final Set<ExecutionPoint> newParallels =
      Collections.newSetFromMap(new IdentityHashMap<>());

  /** It has played nothing yet. */
  RewindableRun(Program program, int animation, List<Setting> initial) {
    this.program = program;
    this.animation = animation;
    changes.addAll(initial);
    monitor = new BusMonitor(program.board());
    playback = rewound();
  }

  public Program program() {
    return program;
  }

  public int animation() {
    return animation;
  }

  public Playback playback() {
    return playback;
  }

  public BusMonitor monitor() {
    return monitor;
  }

  public long nowMs() {
    return playback.nowMs();
  }

  long horizonMs() {
    return horizonMs;
  }

  /** In order of time; after a seek, some lie ahead. */
  public List<Setting> changes() {
    return Collections.unmodifiableList(changes);
  }

  SignalLog signals() {
    return signals;
  }

  /** The statement that is about to run, if it has stopped in the middle of an instant. */
  public Optional<ExecutionPoint> stoppedAt() {
    return Optional.ofNullable(stoppedAt);
  }

  boolean beganInThisInstant(ExecutionPoint parallel) {
    return newParallels.contains(parallel);
  }

  /** Whether nothing more happens unless an input changes. */
  public boolean isIdle() {
    return stoppedAt == null && playback.nextDueMs() == Playback.IDLE;
  }

  /** Goes to an instant, earlier or later, and plays it whole. */
  void seek(long ms) {
    if (ms < nowMs() || stoppedAt != null) {
      playback = rewound();
    }
    resumeMs = -1;
    play(ms, Integer.MAX_VALUE, point -> false);
  }

  /**
   * Plays on, through an instant or so many that are due, and says whether it stopped before a
   * statement.
   */
  public boolean playOn(long ms, int mostInstants, Predicate<ExecutionPoint> stop) {
    if (stoppedAt != null) {
      resumeMs = nowMs();
      passed = begun;
      replayUpTo(resumeMs);
    }
    return play(Math.max(ms, resumeMs), mostInstants, stop);
  }

  /**
   * Stops before the next such statement, or with {@code wrap} before the first from 0 if none lies
   * ahead. If there is none at all it says so, and ends the instant that it was in.
   */
  boolean search(boolean wrap, int mostInstants, Predicate<ExecutionPoint> stop) {
    long from = nowMs();
    long played = horizonMs;
    List<SignalLog.Raised> raised = signals.all();

    if (playOn(Playback.IDLE, mostInstants, stop)) {
      return true;
    }
    horizonMs = played;
    signals.reset(raised);
    resumeMs = -1;
    playback = rewound();
    if (wrap && play(from, Integer.MAX_VALUE, stop)) {
      return true;
    }
    seek(from);
    return false;
  }

  /**
   * Changes an input as firmware would, for the next tick, and forgets what lay ahead. An instant
   * that is stopped in, and the start, are played again with the new value if that leads to the
   * same place.
   */
  public void set(Setting value) {
    long now = nowMs();
    changes.removeIf(change -> change.ms() > now + (stoppedAt == null ? 0 : 1));
    signals.forgetAfter(now);
    horizonMs = now;
    if (stoppedAt != null) {
      setWhileStopped(value, stoppedAt);
    } else if (now == 0) {
      add(value, 0);
      playback = rewound();
      seek(0);
    } else {
      playback.unschedule().schedule(List.of(add(value, now + 1)));
      seek(now + 1);
    }
  }

  /** As {@link #set}, but leaves the next tick unplayed, so that a debugger can stop in it. */
  public void setWithoutPlaying(Setting value) {
    if (stoppedAt != null) {
      set(value);
      return;
    }
    queuedMs = nowMs() + 1;
    add(value, queuedMs);
    playback.unschedule().schedule(changes.stream().filter(each -> each.ms() >= queuedMs).toList());
  }

  /** Whether changes for the next tick have been made already, and so count as present. */
  boolean isBetweenTicks() {
    return stoppedAt != null || queuedMs == nowMs() + 1;
  }

  private void setWhileStopped(Setting value, ExecutionPoint before) {
    long now = nowMs();
    int ordinal = begun;
    List<Setting> earlier = List.copyOf(changes);
    add(value, now);
    if (!stopAgain(now, ordinal)
        || stoppedAt().orElseThrow().statement().id() != before.statement().id()) {
      changes.clear();
      changes.addAll(earlier);
      add(value, now + 1);
      stopAgain(now, ordinal);
    }
  }

  private boolean stopAgain(long ms, int ordinal) {
    resumeMs = ms;
    passed = ordinal - 1;
    replayUpTo(ms);
    return play(ms, Integer.MAX_VALUE, point -> true);
  }

  private Setting add(Setting value, long ms) {
    Setting change = new Setting(ms, value.input(), value.item(), value.value());
    changes.removeIf(
        old -> old.ms() >= ms && old.input() == change.input() && old.item() == change.item());
    changes.add(change);
    changes.sort(Comparator.comparingLong(Setting::ms));
    return change;
  }

  private void replayUpTo(long ms) {
    playback = rewound();
    if (ms > 0) {
      play(ms - 1, Integer.MAX_VALUE, point -> false);
    }
  }

  private Playback rewound() {
    stoppedAt = null;
    Playback fresh = new Playback(program);
    monitor = new BusMonitor(program.board());
    fresh.sendTo((chain, control, bytes) -> monitor.note(fresh.nowMs(), chain, control, bytes));
    fresh.engine().listen(this::beforeStatement);
    return fresh.schedule(changes).start(animation);
  }

  private boolean play(long ms, int mostInstants, Predicate<ExecutionPoint> stop) {
    stopsAt = stop;
    try {
      try {
        int left = mostInstants;
        for (long due = playback.nextDueMs();
            due <= ms && due != Playback.IDLE && left > 0;
            due = playback.nextDueMs(), left--) {
          begun = 0;
          newParallels.clear();
          playback.updateAt(due);
          takeSignals();
        }
        if (left > 0 && ms != Playback.IDLE) {
          playback.updateAt(ms);
        }
      } catch (Stop stopped) {
        playback.engine().flush();
        takeSignals();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    horizonMs = Math.max(horizonMs, nowMs());
    return stoppedAt != null;
  }

  private void beforeStatement(ExecutionPoint point) {
    begun++;
    if (point.statement() instanceof Statement.Parallel) {
      newParallels.add(point);
    }
    if ((nowMs() != resumeMs || begun > passed) && stopsAt.test(point)) {
      stoppedAt = point;
      throw new Stop();
    }
  }

  private void takeSignals() {
    for (int signal = 0; signal < program.signals().size(); signal++) {
      if (playback.take(signal)) {
        signals.note(nowMs(), signal);
      }
    }
  }
}
