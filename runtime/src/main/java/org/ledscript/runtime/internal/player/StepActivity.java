package org.ledscript.runtime.internal.player;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/** A number of steps, each done at once and then held. */
final class StepActivity implements Activity {
  private final int count;
  private final IntUnaryOperator step;
  private final Runnable ending;
  private BooleanSupplier cut = () -> false;
  private int done;
  private long lead;

  /**
   * @param step does step k, counted from 1, and returns how long to hold it
   * @param ending runs when the last hold is over
   */
  StepActivity(int count, IntUnaryOperator step, Runnable ending) {
    this.count = count;
    this.step = step;
    this.ending = ending;
  }

  /** Ends it in place of a step, if the condition holds when that is due. */
  StepActivity cutShortWhen(BooleanSupplier condition) {
    cut = condition;
    return this;
  }

  static StepActivity of(int count, int everyMs, IntConsumer step) {
    assert everyMs >= 1;
    IntUnaryOperator timed =
        k -> {
          step.accept(k);
          return everyMs;
        };
    return new StepActivity(count, timed, () -> {});
  }

  static StepActivity hold(int durationMs, Runnable ending) {
    return new StepActivity(1, k -> durationMs, ending);
  }

  @Override
  public boolean advance(Track track) {
    while (track.isDue()) {
      if (done == count || cut.getAsBoolean()) {
        ending.run();
        return true;
      }
      track.hold(step.applyAsInt(++done));
    }
    lead = track.lead();
    return false;
  }

  @Override
  public void describe(List<Object> state) {
    state.add(count - done);
    state.add(lead);
  }
}
