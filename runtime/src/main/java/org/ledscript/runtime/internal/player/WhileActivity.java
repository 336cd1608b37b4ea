package org.ledscript.runtime.internal.player;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** A loop whose passes are all alike, so that their number is no part of the state. */
final class WhileActivity implements Activity {
  /**
   * Far more than a sound script makes: a pass can fail to take time only after a signal or a fade.
   */
  private static final int MOST_PASSES_AT_ONCE = 1000;

  private final BooleanSupplier condition;
  private final Supplier<Activity> body;
  private Activity pass = Activity.DONE;
  private long passBeganMs = Long.MIN_VALUE;
  private int passesAtOnce;

  WhileActivity(BooleanSupplier condition, Supplier<Activity> body) {
    this.condition = condition;
    this.body = body;
  }

  @Override
  public boolean advance(Track track) {
    while (pass.advance(track)) {
      if (!condition.getAsBoolean()) {
        return true;
      }
      passesAtOnce = track.time() == passBeganMs ? passesAtOnce + 1 : 0;
      passBeganMs = track.time();
      assert passesAtOnce < MOST_PASSES_AT_ONCE : "a loop repeats without time passing";
      pass = body.get();
    }
    return false;
  }

  @Override
  public void describe(List<Object> state) {
    pass.describe(state);
  }

  @Override
  public List<Activity> children() {
    return List.of(pass);
  }
}
