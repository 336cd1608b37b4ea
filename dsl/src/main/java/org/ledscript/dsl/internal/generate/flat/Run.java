package org.ledscript.dsl.internal.generate.flat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;
import org.ledscript.runtime.internal.player.Engine;
import org.ledscript.runtime.internal.player.LoopProgress;

/** An animation that is played from one due instant to the next. */
final class Run {
  /** What one tick did, and how long after the one before. */
  record Instant(long waitMs, List<Step> steps) {
    boolean sameAs(Instant other) {
      return waitMs == other.waitMs
          && steps.size() == other.steps.size()
          && IntStream.range(0, steps.size())
              .allMatch(i -> steps.get(i).sameAs(other.steps.get(i)));
    }
  }

  private final Engine engine;
  private final int signalCount;
  private final List<Step> steps = new ArrayList<>();
  private long nowMs;
  private long waitMs;
  private long pulses;
  private long bytes;
  private long instants;

  Run(Program program, int animation) {
    signalCount = program.signals().size();
    engine = new Engine(program, this::note);
    engine.start(animation, 0);
  }

  boolean isOver() {
    return waitMs == Engine.IDLE;
  }

  Instant next() {
    long waited = waitMs;
    boolean wasRunning = engine.running();
    nowMs += waited;
    instants++;
    steps.clear();
    try {
      waitMs = engine.tick(nowMs);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (int signal = 0; signal < signalCount; signal++) {
      if (engine.take(signal)) {
        steps.add(Step.of(Step.Action.SIGNAL, signal));
      }
    }
    if (wasRunning && !engine.running()) {
      steps.add(Step.of(Step.Action.END, 0));
    }
    return new Instant(waited, List.copyOf(steps));
  }

  Object state() {
    return engine.state();
  }

  int place() {
    return engine.place().hashCode();
  }

  /** All that it has done. */
  TableSize size() {
    return new TableSize(pulses, bytes, instants);
  }

  long nowMs() {
    return nowMs;
  }

  List<Statement> active() {
    return engine.active();
  }

  List<LoopProgress> loops() {
    return engine.loops();
  }

  private void note(int chain, boolean control, byte[] sent) {
    pulses++;
    bytes += sent.length;
    steps.add(new Step(0, control ? Step.Action.WRITE_CONTROL : Step.Action.WRITE, chain, sent));
  }
}
