package org.ledscript.runtime.internal.simulator.session;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ledscript.runtime.Bus;
import org.ledscript.runtime.internal.chips.SimulatedChip;
import org.ledscript.runtime.internal.families.Guard;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.Engine;
import org.ledscript.runtime.internal.player.draw.InputState;
import org.ledscript.runtime.internal.simulator.Frame;
import org.ledscript.runtime.internal.simulator.SimulatedBoard;

/**
 * A program playing on simulated chips, on a clock that starts at 0 and moves only when told to.
 * Interrupting the thread stops it with an {@link InterruptedIOException}.
 */
public final class Playback {
  /** What {@link #nextDueMs} gives when nothing is timed. */
  public static final long IDLE = Engine.IDLE;

  /** How much is played of an animation that has no end. */
  public static final long ENDLESS_MS = 10_000;

  /** The last instant that the chips' clock can count to: some 285 years. */
  public static final long LAST_MS = 9_000_000_000_000L;

  /** How soon an update that a bus failed to send is tried again. */
  private static final long RETRY_MS = 100;

  /** Takes frames in order of time. */
  @FunctionalInterface
  public interface Frames {
    void add(Frame frame) throws IOException;
  }

  /**
   * How a run finished.
   *
   * @param ms where it stopped: at the end of the animation, or at the first instant not played
   * @param ended whether the animation was over
   */
  public record Outcome(long ms, boolean ended) {}

  private final Program program;
  private final SimulatedBoard chips;
  private final Engine engine;
  private final TeeBus buses = new TeeBus();
  private final List<Frames> viewers = new ArrayList<>();
  private final List<Setting> settings = new ArrayList<>();
  private int applied;
  private int animation;
  private int seed;
  private long nowMs;
  private long engineDueMs;
  private long blinkDueMs = IDLE;

  /** On chips that are fresh from power-up. */
  public Playback(Program program) {
    this(program, new SimulatedBoard(program.board()));
  }

  public Playback(Program program, SimulatedBoard chips) {
    this.program = program;
    this.chips = chips;
    buses.add(chips);
    engine = new Engine(program, new Guard(program.board(), buses));
  }

  /** Also sends every pulse there. Its instant is {@link #nowMs}. */
  public Playback sendTo(Bus bus) {
    buses.add(bus);
    return this;
  }

  /** Reports a frame for each display at the first update, and then whenever one changes. */
  public Playback showTo(Frames viewer) {
    viewers.add(viewer);
    return this;
  }

  /** Starts the animation at the present instant, which is then due. */
  public Playback start(int index) {
    animation = index;
    engine.start(index, nowMs);
    engineDueMs = nowMs;
    return this;
  }

  /** Each is applied before its instant's statements; those of one instant in the order given. */
  public Playback schedule(List<Setting> more) {
    settings.addAll(more);
    settings.subList(applied, settings.size()).sort(Comparator.comparingLong(Setting::ms));
    return this;
  }

  /** Forgets the settings whose time has not come. */
  public Playback unschedule() {
    settings.subList(applied, settings.size()).clear();
    return this;
  }

  /** Sets an input at the present instant, which is then due. Says whether the value fitted. */
  public boolean set(Setting setting) {
    engineDueMs = nowMs;
    return setting.applyTo(engine.inputs());
  }

  /** Plays every instant before this one and stops there, be the animation over or not. */
  public Outcome playUntil(long ms) throws IOException {
    for (long due = nextDueMs(); due < ms; due = nextDueMs()) {
      updateAt(due);
    }
    moveTo(ms);
    return new Outcome(ms, !engine.running());
  }

  /** Plays to the animation's end, that instant included, but no instant from this one on. */
  public Outcome playAtMostUntil(long ms) throws IOException {
    for (long due = nextDueMs(); due < ms; due = nextDueMs()) {
      updateAt(due);
      if (!engine.running()) {
        return new Outcome(due, true);
      }
    }
    return playUntil(ms);
  }

  /**
   * Plays to the end of an animation that started at 0, that instant included, or for {@link
   * #ENDLESS_MS} if it has none under the scheduled settings.
   */
  public Outcome playToEnd() throws IOException {
    Outcome outcome = playAtMostUntil(ENDLESS_MS);
    return outcome.ended() || !TerminationCheck.comes(program, animation, seed, settings)
        ? outcome
        : playAtMostUntil(LAST_MS);
  }

  /**
   * Makes one update at this instant, skipping whatever was due before it. If a bus fails, another
   * update is soon due, which rewrites everything.
   */
  public void updateAt(long ms) throws IOException {
    stopIfInterrupted();
    moveTo(ms);
    for (; applied < settings.size() && settings.get(applied).ms() <= ms; applied++) {
      set(settings.get(applied));
    }
    if (engineDueMs <= ms) {
      engineDueMs = ms + RETRY_MS;
      long wait = engine.tick(ms);
      engineDueMs = wait == Engine.IDLE ? IDLE : ms + wait;
    }
    blinkDueMs = wholeMs(chips.nextChangeNanos());
    if (!viewers.isEmpty()) {
      for (Frame frame : chips.changedFrames()) {
        for (Frames viewer : viewers) {
          viewer.add(frame);
        }
      }
    }
  }

  /** The next instant with a statement, refresh, setting or hardware blink, or {@link #IDLE}. */
  public long nextDueMs() {
    long due = Math.min(engineDueMs, viewers.isEmpty() ? IDLE : blinkDueMs);
    return Math.max(
        nowMs, applied < settings.size() ? Math.min(due, settings.get(applied).ms()) : due);
  }

  public long nowMs() {
    return nowMs;
  }

  /** Whether an animation has been started and has not ended. */
  public boolean running() {
    return engine.running();
  }

  /** Whether the signal was raised since it was last taken. */
  public boolean take(int signal) {
    return engine.take(signal);
  }

  /** See {@link Engine#seed}. */
  public Playback seed(int value) {
    seed = value;
    engine.seed(value);
    return this;
  }

  /** See {@link Engine#variables}. */
  public InputState variables() {
    return engine.variables();
  }

  /** See {@link Engine#evaluate}. */
  public int evaluate(Expression expression) {
    return engine.evaluate(expression);
  }

  /** For a debugger, which looks into the player and stops it. */
  public Engine engine() {
    return engine;
  }

  /** See {@link Engine#active}. */
  public List<Statement> active() {
    return engine.active();
  }

  /** For present frames, and for faults. */
  public SimulatedBoard chips() {
    return chips;
  }

  static void stopIfInterrupted() throws InterruptedIOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("interrupted");
    }
  }

  private void moveTo(long ms) {
    chips.advanceTo(Math.min(ms, LAST_MS) * Frame.NANOS_PER_MS);
    nowMs = ms;
  }

  /** An oscillator knows nothing of milliseconds, so its change is seen at the next one. */
  private static long wholeMs(long nanos) {
    return nanos == SimulatedChip.NEVER ? IDLE : -Math.floorDiv(-nanos, Frame.NANOS_PER_MS);
  }
}
