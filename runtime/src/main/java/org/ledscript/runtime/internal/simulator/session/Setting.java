package org.ledscript.runtime.internal.simulator.session;

import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.player.draw.InputState;

/**
 * A value for an input, from an instant on.
 *
 * @param input the input's index in the program
 * @param item of a list; otherwise 0
 */
public record Setting(long ms, int input, int item, Value value) {
  public Setting(long ms, int input, Value value) {
    this(ms, input, 0, value);
  }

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
      return inputs.setText(input, item, text.text());
    } else if (value instanceof Value.Picture picture) {
      return inputs.setPicture(input, item, picture.dots());
    }
    return inputs.setNumber(input, item, ((Value.Number) value).count());
  }
}
