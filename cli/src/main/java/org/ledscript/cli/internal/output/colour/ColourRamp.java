package org.ledscript.cli.internal.output.colour;

import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.board.Led;
import org.ledscript.runtime.internal.simulator.Frame;

/** One ramp of colours: from the panel, through an unlit LED and red, to the glare of a die. */
public final class ColourRamp {
  /** With one more for transparency, they fill a five-bit palette. */
  public static final int COUNT = 31;

  public static final int PANEL = 0;
  public static final int UNLIT = 3;

  /** How much lighter the middle of a lit LED is. */
  public static final int GLARE = 5;

  private static final int DIMMEST = 13;
  private static final int BRIGHTEST = COUNT - 1 - GLARE;
  private static final int[] STOPS = {PANEL, UNLIT, DIMMEST, 21, BRIGHTEST, COUNT - 1};
  private static final int[] COLOURS = {0x100C0C, 0x302424, 0x8E1610, 0xF02414, 0xFF4228, 0xFFB48C};

  private ColourRamp() {}

  /** The shade of an LED, given the index of its chip among the display's. */
  public static int of(Frame frame, Led led, int chip) {
    int level = frame.brightness().get(chip);
    // Level 0 is the dimmest on a MAX chip, but off on an HCMS.
    boolean off = level == 0 && frame.display().kind() == DisplayKind.CHARACTERS;
    if (off || !frame.pixels().lit(led.x(), led.y())) {
      return UNLIT;
    }
    // The eye sees about the root of the duty.
    return DIMMEST + (int) Math.round((BRIGHTEST - DIMMEST) * Math.pow(level / 15.0, 0.6));
  }

  public static int rgb(int shade) {
    int stop = 1;
    while (STOPS[stop] < shade) {
      stop++;
    }
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = COLOURS[stop - 1] >> shift & 0xFF;
      int to = COLOURS[stop] >> shift & 0xFF;
      rgb |=
          from + (to - from) * (shade - STOPS[stop - 1]) / (STOPS[stop] - STOPS[stop - 1]) << shift;
    }
    return rgb;
  }
}
