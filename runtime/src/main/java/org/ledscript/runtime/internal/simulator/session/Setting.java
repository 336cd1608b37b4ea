package org.ledscript.runtime.internal.simulator.session;

import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.player.draw.InputState;

/**
 * A value for an input, from an instant on.
 *
 * @param input the input's index in the program
 */
public record Setting(long ms, int input, Value value) {
  /** What an input of some kind holds. */
  public sealed interface Value {
    /** A count of the last decimal place, milliseconds, or 0 or 1 for a flag. */
    record Number(long count) implements Value {}

    /** For a text input. */
    record Text(String text) implements Value {}

    /** For an image input. */
    record Picture(Bitmap dots) implements Value {}
  }

  /** Sets the input as firmware would, clamped or cut, and says whether the value fitted. */
  public boolean applyTo(InputState inputs) {
    if (value instanceof Value.Text text) {
      return inputs.setText(input, text.text());
    } else if (value instanceof Value.Picture picture) {
      return inputs.setPicture(input, picture.dots());
    }
    return inputs.setNumber(input, ((Value.Number) value).count());
  }
}
