package org.ledscript.dsl.internal.generate.flat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.generate.common.GenerationException;
import org.ledscript.dsl.internal.generate.common.MappedProgram;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Binding;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Statement;

/** Finds all that each animation does, and the loop of one that never ends. */
public final class Flattener {
  /** The search for a loop plays at most this many times what the table will hold. */
  private static final int OVERSHOOT = 3;

  private static final int PLACE_HASH_MASK = (1 << 26) - 1;

  /** So many instants that draw random numbers, in a loop without end, will never repeat. */
  private static final int MOST_RANDOM_INSTANTS = 10_000;

  /**
   * After so many instants, the last {@code period} of them repeat; with 0, nothing follows.
   *
   * @param lap what those hold
   */
  private record Extent(int instants, int period, long periodMs, TableSize lap) {}

  private final MappedProgram script;

  /** The tables so far. The limit on instants is for each animation. */
  private TableSize stored = TableSize.NOTHING;

  private Flattener(MappedProgram script) {
    this.script = script;
  }

  /**
   * One table for each animation, in the order declared. None may read an input; see {@link
   * FlatSubset}.
   */
  public static List<FlatAnimation> flatten(MappedProgram script) throws GenerationException {
    Flattener flattener = new Flattener(script);
    List<FlatAnimation> tables = new ArrayList<>();
    for (int i = 0; i < script.program().animations().size(); i++) {
      flattener.checkRefreshes(i);
      tables.add(flattener.record(i, flattener.measure(script.program(), i)));
    }
    return tables;
  }

  /** With refreshes, a loop repeats only after a common multiple of its period and theirs. */
  private void checkRefreshes(int animation) throws GenerationException {
    List<Integer> periods =
        script.program().board().chains().stream()
            .map(Chain::refreshMs)
            .filter(ms -> ms > 0)
            .toList();
    if (periods.isEmpty()) {
      return;
    }
    Extent alone = measure(script.program().withoutRefresh(), animation);
    if (alone.period > 0) {
      BigInteger common = BigInteger.valueOf(alone.periodMs);
      for (int ms : periods) {
        BigInteger period = BigInteger.valueOf(ms);
        common = common.multiply(period.divide(common.gcd(period)));
      }
      check(animation, alone.lap.times(common.doubleValue() / alone.periodMs));
    }
  }

  /**
   * Brent's search for a cycle. It keeps one state, and looks at it only after an equal instant.
   */
  private Extent measure(Program program, int animation) throws GenerationException {
    Run run = new Run(program, animation);
    LoopForecast forecast = new LoopForecast(program);
    BitSet placesSeen = new BitSet();
    Run.Instant marked = run.next();
    Object markedState = run.state();
    TableSize markedSize = run.size();
    long markedMs = 0;
    int mark = 1;
    int count = 1;
    while (!run.isOver()) {
      Run.Instant instant = run.next();
      count++;
      // Nothing repeats as long as the script comes to places where it has not been.
      int place = run.place() & PLACE_HASH_MASK;
      boolean isNewPlace = !placesSeen.get(place);
      placesSeen.set(place);
      if (!run.isOver()
          && instant.sameAs(marked)
          && !isNewPlace
          && run.state().equals(markedState)) {
        return new Extent(
            count, count - mark, run.nowMs() - markedMs, run.size().minus(markedSize));
      }
      if (count == 2 * mark) {
        marked = instant;
        markedState = run.state();
        markedSize = run.size();
        markedMs = run.nowMs();
        mark = count;
      }
      if (count == MOST_RANDOM_INSTANTS) {
        refuseEndlessRandom(run);
      }
      check(animation, run.size().times(isNewPlace ? 1 : 1.0 / OVERSHOOT));
      check(animation, forecast.least(run));
    }
    check(animation, run.size());
    return new Extent(count, 0, 0, TableSize.NOTHING);
  }

  private void refuseEndlessRandom(Run run) throws GenerationException {
    for (Statement statement : run.active()) {
      if (statement instanceof Statement.Until || statement instanceof Statement.During) {
        return;
      }
      if (statement instanceof Statement.While loop
          && loop.condition().range().min() > 0
          && !script.program().find(loop.body(), Binding.Random.class).isEmpty()) {
        throw script.refusal(
            loop,
            DiagnosticId.LIMIT_EXCEEDED,
            "a flat table must end or repeat, but this loop draws random numbers for ever",
            "build without --flat, or make it a 'repeat'");
      }
    }
  }

  private FlatAnimation record(int animation, Extent extent) throws GenerationException {
    int length = extent.period == 0 ? extent.instants : shortestLength(animation, extent);
    Run run = new Run(script.program(), animation);
    List<Step> steps = new ArrayList<>();
    int loop = 0;
    long pendingMs = 0;
    for (int i = 0; i < length; i++) {
      Run.Instant instant = run.next();
      boolean loopsFromHere = i == length - extent.period;
      if (pendingMs > 0 && (loopsFromHere || pendingMs + instant.waitMs() > Integer.MAX_VALUE)) {
        steps.add(Step.of(Step.Action.WAIT, 0).after(pendingMs));
        pendingMs = 0;
      }
      loop = loopsFromHere ? steps.size() : loop;
      pendingMs += instant.waitMs();
      for (Step step : instant.steps()) {
        steps.add(step.after(pendingMs));
        pendingMs = 0;
      }
    }
    steps.add(
        Step.of(extent.period == 0 ? Step.Action.STOP : Step.Action.REPEAT, 0).after(pendingMs));
    stored = stored.plus(new TableSize(run.size().pulses(), run.size().bytes(), 0));
    return new FlatAnimation(steps, loop);
  }

  /** Two runs, a period apart, show from which instant on all repeats. Nothing is stored yet. */
  private int shortestLength(int animation, Extent extent) throws GenerationException {
    Run behind = new Run(script.program(), animation);
    Run ahead = new Run(script.program(), animation);
    int length = 0;
    for (int count = 1; count <= extent.instants; count++) {
      Run.Instant instant = ahead.next();
      if (count <= extent.period || !instant.sameAs(behind.next())) {
        length = count;
        check(animation, ahead.size());
      }
    }
    return length;
  }

  private void check(int animation, TableSize own) throws GenerationException {
    TableSize size = stored.plus(own);
    if (size.share() > 1) {
      Animation culprit = script.program().animations().get(animation);
      throw script.refusal(
          culprit,
          DiagnosticId.LIMIT_EXCEEDED,
          "the flat table passes its limit of "
              + size.limitPassed()
              + " before '"
              + culprit.name()
              + "' ends or repeats",
          "build without --flat, or shorten the animation; a refresh period that divides its loop also helps");
    }
  }
}
