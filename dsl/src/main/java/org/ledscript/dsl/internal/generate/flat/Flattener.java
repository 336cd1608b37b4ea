package org.ledscript.dsl.internal.generate.flat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.generate.common.GenerationException;
import org.ledscript.dsl.internal.generate.common.MappedProgram;
import org.ledscript.runtime.internal.model.program.Animation;
import org.ledscript.runtime.internal.model.program.Reads;
import org.ledscript.runtime.internal.model.program.Statement;

/** Finds all that each animation does, and the loop of one that never ends. */
public final class Flattener {
  private static final int MOST_PULSES = 1_000_000;
  private static final int MOST_BYTES = 32_000_000;
  private static final int MOST_INSTANTS = 2_000_000;

  /** The search for a loop plays at most this many times what the table will hold. */
  private static final int OVERSHOOT = 3;

  private static final int PLACE_HASH_MASK = (1 << 26) - 1;

  /** After so many instants, the last {@code period} of them repeat; with 0, nothing follows. */
  private record Extent(int instants, int period) {}

  private final MappedProgram script;
  private long pulses;
  private long bytes;

  private Flattener(MappedProgram script) {
    this.script = script;
  }

  /** One table for each animation, in the order declared. */
  public static List<FlatAnimation> flatten(MappedProgram script) throws GenerationException {
    Flattener flattener = new Flattener(script);
    for (Animation animation : script.program().animations()) {
      flattener.refuseInputs(animation);
    }
    List<FlatAnimation> tables = new ArrayList<>();
    for (int i = 0; i < script.program().animations().size(); i++) {
      tables.add(flattener.record(i, flattener.measure(i)));
    }
    return tables;
  }

  private void refuseInputs(Animation animation) throws GenerationException {
    for (Statement statement : script.program().reachable(animation.body())) {
      SortedSet<Integer> inputs = new Reads().add(statement).inputs();
      if (!inputs.isEmpty()) {
        throw script.refusal(
            statement,
            DiagnosticId.WRONG_TYPE,
            "a flat table is fixed beforehand, but this reads the input '"
                + script.program().inputs().get(inputs.first()).name()
                + "'",
            "build without --flat, or make the input a const");
      }
    }
  }

  /**
   * Brent's search for a cycle. It keeps one state, and looks at it only after an equal instant.
   */
  private Extent measure(int animation) throws GenerationException {
    Run run = new Run(script.program(), animation);
    BitSet placesSeen = new BitSet();
    Run.Instant marked = run.next();
    Object markedState = run.state();
    int mark = 1;
    int count = 1;
    while (!run.isOver()) {
      Run.Instant instant = run.next();
      count++;
      // Nothing repeats as long as the script comes to places where it has not been.
      int place = run.place() & PLACE_HASH_MASK;
      boolean isNewPlace = !placesSeen.get(place);
      int slack = isNewPlace ? 1 : OVERSHOOT;
      placesSeen.set(place);
      if (!run.isOver()
          && instant.sameAs(marked)
          && !isNewPlace
          && run.state().equals(markedState)) {
        return new Extent(count, count - mark);
      }
      if (count == 2 * mark) {
        marked = instant;
        markedState = run.state();
        mark = count;
      }
      checkSize(
          animation, pulses + run.pulses() / slack, bytes + run.bytes() / slack, count / slack);
    }
    checkSize(animation, pulses + run.pulses(), bytes + run.bytes(), count);
    return new Extent(count, 0);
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
    pulses += run.pulses();
    bytes += run.bytes();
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
        checkSize(animation, pulses + ahead.pulses(), bytes + ahead.bytes(), count);
      }
    }
    return length;
  }

  private void checkSize(int animation, long pulseCount, long byteCount, long instants)
      throws GenerationException {
    if (pulseCount > MOST_PULSES) {
      throw tooLarge(animation, MOST_PULSES, "pulses");
    } else if (byteCount > MOST_BYTES) {
      throw tooLarge(animation, MOST_BYTES, "bytes");
    } else if (instants > MOST_INSTANTS) {
      throw tooLarge(animation, MOST_INSTANTS, "instants");
    }
  }

  private GenerationException tooLarge(int animation, int limit, String what) {
    Animation culprit = script.program().animations().get(animation);
    return script.refusal(
        culprit,
        DiagnosticId.LIMIT_EXCEEDED,
        String.format(
            Locale.ROOT,
            "the flat table passes its limit of %,d %s before '%s' ends or repeats",
            limit,
            what,
            culprit.name()),
        "build without --flat, or shorten the animation; a refresh period that divides its loop also helps");
  }
}
