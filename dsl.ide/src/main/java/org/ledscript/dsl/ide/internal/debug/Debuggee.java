package org.ledscript.dsl.ide.internal.debug;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.ledscript.dsl.ide.internal.live.LiveSession;
import org.ledscript.dsl.ide.internal.live.RewindableRun;
import org.ledscript.dsl.ide.internal.live.Tracks;
import org.ledscript.dsl.ide.internal.protocol.LiveView;
import org.ledscript.dsl.internal.diagnostics.SourceMap;
import org.ledscript.runtime.internal.model.program.Leaf;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.ExecutionPoint;
import org.ledscript.runtime.internal.simulator.session.Playback;

/**
 * A script under the debugger: it plays in real time, or hurries to the end of a step, until
 * something stops it.
 */
final class Debuggee {
  /** While nothing happens, a preview needs only its clock moved, and no more often than this. */
  private static final int QUIET_MS = 250;

  private final DebugClient client;
  private final LiveSession session;
  private final Launch launch;
  private final Breakpoints breakpoints;
  private final Map<List<Integer>, Integer> threadIds = new HashMap<>(Map.of(List.of(), 1));
  private Predicate<ExecutionPoint> goal = point -> false;
  private String goalReason = "";
  private boolean running;
  private long lastNanos;
  private long reportedMs;
  private long knownSetup;
  private long knownHistory;
  private long signalsToldMs = -1;

  Debuggee(DebugClient client, Launch launch, Breakpoints breakpoints) {
    this.client = client;
    this.launch = launch;
    this.breakpoints = breakpoints;
    session = launch.open();
  }

  LiveSession session() {
    return session;
  }

  RewindableRun run() {
    return session.run().orElseThrow();
  }

  String animation() {
    return run().program().animations().get(run().animation()).name();
  }

  boolean isRunning() {
    return running;
  }

  void start() {
    String hint =
        run().program().inputs().isEmpty()
            ? ""
            : " Set an input here, at any time, with NAME = VALUE.";
    print("console", "Playing " + animation() + " on the simulator." + hint);
    if (launch.stopOnEntry()) {
      aimAt(point -> true, "entry");
      play(0, 1);
      report();
    } else {
      resume();
    }
  }

  /** The innermost statement of each line of execution, by its number, which it keeps. */
  Map<Integer, ExecutionPoint> threads() {
    Map<Integer, ExecutionPoint> threads = new TreeMap<>();
    Tracks.of(run()).forEach((track, point) -> threads.put(threadId(track), point));
    return threads;
  }

  private int threadId(List<Integer> track) {
    return threadIds.computeIfAbsent(track, unused -> threadIds.size() + 1);
  }

  /** Goes on in real time. */
  void resume() {
    aimAt(point -> false, "");
  }

  /**
   * Goes on at once to the end of a step. If that is far off, or waits for a value to change, it
   * then goes on in real time.
   */
  void step(StepGoal.Kind kind, int thread) {
    ExecutionPoint from = threads().get(thread);
    if (from == null) {
      aimAt(point -> true, "step");
      return;
    }
    StepGoal step = StepGoal.from(kind, from, session.script());
    aimAt(step, "step");
    int left = LiveSession.MOST_INSTANTS_OF_A_STEP;
    boolean stopped = false;
    while (!stopped && left-- > 0 && !waitsForAChange(step)) {
      stopped = play(Playback.IDLE, 1);
    }
    report();
    lastNanos = System.nanoTime();
  }

  private boolean waitsForAChange(StepGoal step) {
    return run().isIdle()
        || (run().stoppedAt().isEmpty()
            && threads().values().stream()
                .filter(step::follows)
                .map(ExecutionPoint::statement)
                .allMatch(
                    statement ->
                        statement instanceof Leaf.WaitUntil
                            || statement instanceof Statement.Watch
                            || statement instanceof Statement.Parallel));
  }

  private void aimAt(Predicate<ExecutionPoint> wanted, String reason) {
    goal = wanted;
    goalReason = reason;
    running = true;
    lastNanos = System.nanoTime();
  }

  /** Called many times a second. */
  void keepTime() {
    if (running) {
      long ms = (System.nanoTime() - lastNanos) / 1_000_000;
      lastNanos += ms * 1_000_000;
      long to = run().nowMs() + ms;
      boolean due = run().stoppedAt().isPresent() || run().playback().nextDueMs() <= to;
      play(to, Integer.MAX_VALUE);
      if (due || to >= reportedMs + QUIET_MS) {
        report();
      }
    }
  }

  void pause() {
    if (running) {
      // A thread at a 'parallel' only waits for its branches.
      stop(
          "pause",
          threads().entrySet().stream()
              .filter(thread -> !(thread.getValue().statement() instanceof Statement.Parallel))
              .map(Map.Entry::getKey)
              .findFirst()
              .orElse(1));
    }
  }

  /** Says whether it has stopped. */
  private boolean play(long ms, int mostInstants) {
    return run()
        .playOn(
            ms,
            mostInstants,
            point ->
                session.script().isStopPoint(point) && (goal.test(point) || hasBreakpoint(point)));
  }

  private void report() {
    reportedMs = run().nowMs();
    tellSignals();
    ExecutionPoint point = run().stoppedAt().orElse(null);
    if (point != null) {
      stop(goal.test(point) ? goalReason : "breakpoint", threadId(point.track()));
      return;
    }
    show();
    if (!run().playback().running()) {
      running = false;
      print("console", animation() + " has ended.");
      client.exited(new ExitedEventArguments());
      client.terminated(new TerminatedEventArguments());
    }
  }

  private boolean hasBreakpoint(ExecutionPoint point) {
    return launch.debugging()
        && session
            .script()
            .origin(point.statement())
            .map(SourceMap.Origin::span)
            .filter(breakpoints::stopsAt)
            .isPresent();
  }

  private void stop(String reason, int thread) {
    running = false;
    show();
    StoppedEventArguments stopped = new StoppedEventArguments();
    stopped.setReason(reason);
    stopped.setThreadId(thread);
    stopped.setAllThreadsStopped(true);
    client.stopped(stopped);
  }

  /** Lets a preview follow. */
  void show() {
    if (launch.preview()) {
      LiveView view = session.view(knownSetup, knownHistory);
      knownSetup = view.setupRevision();
      knownHistory = view.historyRevision();
      client.view(view);
    }
  }

  private void tellSignals() {
    long last = run().nowMs() - (run().stoppedAt().isPresent() ? 1 : 0);
    for (LiveView.Event signal : LiveSession.signals(run())) {
      if (signal.ms() > signalsToldMs && signal.ms() <= last) {
        print("stdout", signal.ms() + " ms: signal " + signal.label());
      }
    }
    signalsToldMs = last;
  }

  private void print(String category, String line) {
    OutputEventArguments output = new OutputEventArguments();
    output.setCategory(category);
    output.setOutput(line + "\n");
    client.output(output);
  }
}
