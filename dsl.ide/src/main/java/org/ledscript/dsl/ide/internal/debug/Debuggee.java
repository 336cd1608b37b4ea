package org.ledscript.dsl.ide.internal.debug;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.ledscript.runtime.internal.player.ExecutionPoint;
import org.ledscript.runtime.internal.simulator.session.Playback;

/**
 * A script under the debugger: it plays in real time, or hurries to the end of a step, until
 * something stops it.
 */
final class Debuggee {
  private final DebugClient client;
  private final LiveSession session;
  private final boolean preview;
  private final boolean debugging;
  private final Map<Path, Set<Integer>> breakpoints = new HashMap<>();
  private final Map<List<Integer>, Integer> threadIds = new HashMap<>(Map.of(List.of(), 1));
  private Predicate<ExecutionPoint> goal = point -> false;
  private String goalReason = "";
  private boolean running;
  private long lastNanos;
  private long knownSetup;
  private long knownHistory;
  private long signalsToldMs = -1;

  /**
   * @param debugging false to ignore breakpoints
   */
  Debuggee(DebugClient client, LiveSession session, boolean preview, boolean debugging) {
    this.client = client;
    this.session = session;
    this.preview = preview;
    this.debugging = debugging;
  }

  LiveSession session() {
    return session;
  }

  private RewindableRun run() {
    return session.run().orElseThrow();
  }

  void setBreakpoints(Path file, Set<Integer> lines) {
    breakpoints.put(file, lines);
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
   * Goes on at once to the goal. If that is far off, or waits for an input, it then goes on in real
   * time.
   */
  void hurryTo(Predicate<ExecutionPoint> wanted, String reason) {
    aimAt(wanted, reason);
    play(Playback.IDLE, LiveSession.MOST_INSTANTS_OF_A_STEP);
    lastNanos = System.nanoTime();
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
      play(run().nowMs() + ms, Integer.MAX_VALUE);
    }
  }

  void pause() {
    if (running) {
      stop("pause", 1);
    }
  }

  private void play(long ms, int mostInstants) {
    run()
        .playOn(
            ms,
            mostInstants,
            point ->
                session.script().isStopPoint(point) && (goal.test(point) || hasBreakpoint(point)));
    tellSignals();
    ExecutionPoint point = run().stoppedAt().orElse(null);
    if (point != null) {
      stop(goal.test(point) ? goalReason : "breakpoint", threadId(point.track()));
      return;
    }
    show();
    if (!run().playback().running()) {
      running = false;
      client.exited(new ExitedEventArguments());
      client.terminated(new TerminatedEventArguments());
    }
  }

  private boolean hasBreakpoint(ExecutionPoint point) {
    return debugging
        && session
            .script()
            .origin(point.statement())
            .map(SourceMap.Origin::span)
            .filter(span -> breakpoints.getOrDefault(span.file(), Set.of()).contains(span.line()))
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
    if (preview) {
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
        OutputEventArguments output = new OutputEventArguments();
        output.setCategory("stdout");
        output.setOutput(signal.ms() + " ms: signal " + signal.label() + "\n");
        client.output(output);
      }
    }
    signalsToldMs = last;
  }
}
