package org.ledscript.runtime.internal.player;

import java.util.List;
import java.util.function.Function;
import org.ledscript.runtime.internal.chips.ChipState;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.Led;
import org.ledscript.runtime.internal.model.program.Target;
import org.ledscript.runtime.internal.player.draw.Canvas;

/** A display's pixels, and their way into the registers of its chips. */
final class WiredCanvas {
  private final Led[] leds;
  private final ChipState[] chipOfLed;
  private final Canvas picture;
  private final Canvas flicker;
  private boolean pictureChanged;
  private boolean flickerChanged;
  private boolean turned;

  WiredCanvas(Display display, Function<ChipId, ChipState> chips) {
    leds = display.leds().toArray(Led[]::new);
    chipOfLed =
        display.leds().stream().map(led -> chips.apply(led.chip())).toArray(ChipState[]::new);
    picture = new Canvas(display);
    flicker = new Canvas(display);
  }

  /** The target's pixels, to be drawn on. */
  Canvas picture(Target target) {
    pictureChanged = true;
    return picture.view(target);
  }

  /** Which of the target's pixels a hardware blink flips, to be drawn on. */
  Canvas flicker(Target target) {
    flickerChanged = true;
    return flicker.view(target);
  }

  void turn(boolean now) {
    pictureChanged |= now != turned;
    turned = now;
  }

  void copyToChips() {
    for (int i = 0; pictureChanged && i < leds.length; i++) {
      copy(picture, leds[i], chipOfLed[i].picture);
    }
    for (int i = 0; flickerChanged && i < leds.length; i++) {
      copy(flicker, leds[i], chipOfLed[i].flicker);
    }
    pictureChanged = false;
    flickerChanged = false;
  }

  void describe(List<Object> state) {
    state.add(picture.snapshot());
    state.add(flicker.snapshot());
  }

  private void copy(Canvas canvas, Led led, int[] registers) {
    boolean lit = turned ? canvas.isLitTurned(led.x(), led.y()) : canvas.lit(led.x(), led.y());
    int bit = lit ? 1 << led.bit() : 0;
    registers[led.register()] = registers[led.register()] & ~(1 << led.bit()) | bit;
  }
}
