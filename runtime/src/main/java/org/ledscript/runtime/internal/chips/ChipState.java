package org.ledscript.runtime.internal.chips;

import java.util.List;
import org.ledscript.runtime.internal.model.program.Effect;

/** What the script wants one chip to show. The player sets it and an {@link Encoder} sends it. */
public final class ChipState {
  /** Whether, and how fast, a chip with planes blinks. */
  public enum Blink {
    OFF,
    SLOW,
    FAST
  }

  /** The picture registers. */
  public final int[] picture;

  /** The bits of {@link #picture} that are flipped in the second half of a hardware blink. */
  public final int[] flicker;

  public int level;

  /** How far the fade effect has dimmed the chip, from 0 to {@link Effect.Fade#DEPTH}. */
  public int dim;

  public boolean asleep;
  public boolean lampTest;
  public Blink blink = Blink.OFF;

  /** A blink has begun since the last update, so its timing must start again. */
  public boolean blinkRestarts;

  /** Raw writes own decode, scan limit, digits and blink until the next drawing. */
  public boolean heldByRawWrite;

  public ChipState(int registers, int level) {
    this.picture = new int[registers];
    this.flicker = new int[registers];
    this.level = level;
  }

  /** The level after dimming. */
  public int intensity() {
    return level * (Effect.Fade.DEPTH - dim) / Effect.Fade.DEPTH;
  }

  /** Adds all that the next updates depend on, the picture aside. */
  public void describe(List<Object> state) {
    state.addAll(List.of(level, dim, asleep, lampTest, blink, heldByRawWrite));
  }
}
