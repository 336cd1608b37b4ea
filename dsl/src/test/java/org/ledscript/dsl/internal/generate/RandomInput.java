package org.ledscript.dsl.internal.generate;

import java.util.Random;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.player.Engine;

/**
 * A call of a setter.
 *
 * @param item for a list, and now and then one that it lacks; otherwise 0
 * @param value an Integer, a String or a byte array
 */
record RandomInput(int input, int item, Object value) implements Session.Call {
  /**
   * @param near whether numbers keep to the few around 0, and so often meet
   */
  static RandomInput of(Program program, Dice dice, boolean near) {
    int index = dice.between(0, program.inputs().size() - 1);
    Input input = program.inputs().get(index);
    int item = input instanceof Input.ListOf ? dice.between(0, input.items().size()) : 0;
    return new RandomInput(index, item, value(input.element(), dice, near));
  }

  /** Says whether the value fitted. */
  boolean applyTo(Engine engine) {
    if (value instanceof String text) {
      return engine.inputs().setText(input, item, text);
    }
    return value instanceof byte[] rows
        ? engine.inputs().setPicture(input, item, rows)
        : engine.inputs().setNumber(input, item, (Integer) value);
  }

  private static Object value(Input input, Dice dice, boolean near) {
    if (input instanceof Input.Text) {
      return dice.of(
          "",
          "7",
          ".5",
          "a:b.,",
          "21.5°C",
          "too long by far",
          "é€😀",
          "8.8.8.",
          "’–å“",
          "M#",
          "Longer than most inputs take, with 25 € and ~ near its very end: é~z€");
    } else if (input instanceof Input.Picture picture) {
      byte[] rows = new byte[(picture.initial().width() + 7) / 8 * picture.initial().height()];
      new Random(dice.between(0, 1000)).nextBytes(rows);
      return rows;
    }
    int reach = near ? 8 : dice.of(4, 16, 16, 100, 3500, 3_000_000);
    return input instanceof Input.Flag ? dice.between(0, 1) : dice.between(-reach / 4, reach);
  }
}
