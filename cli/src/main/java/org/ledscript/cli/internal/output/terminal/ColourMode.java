package org.ledscript.cli.internal.output.terminal;

import java.util.Set;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.cli.internal.output.colour.ColourRamp;

/** How a terminal is told a shade. */
enum ColourMode {
  NONE,
  PALETTE,
  TRUE_COLOUR;

  static final String RESET = "\u001b[0m";

  /** The 256-colour palette has a cube of six levels a channel, from index 16, and then greys. */
  private static final int CUBE = 16;

  private static final int DARK_GREY = 236;

  static ColourMode of(Io io) {
    if (!io.colourOnOut()) {
      return NONE;
    }
    String depth = io.environment().getOrDefault("COLORTERM", "");
    return Set.of("truecolor", "24bit").contains(depth) ? TRUE_COLOUR : PALETTE;
  }

  String foreground(int shade) {
    return code(38, shade);
  }

  /** That of an unlit LED, or else the terminal's own. */
  String background(boolean unlit) {
    return unlit || this == NONE ? code(48, ColourRamp.UNLIT) : "\u001b[49m";
  }

  private String code(int layer, int shade) {
    int rgb = ColourRamp.rgb(shade);
    int red = rgb >> 16;
    String start = "\u001b[" + layer;
    return switch (this) {
      case NONE -> "";
      case PALETTE ->
          start
              + ";5;"
              + (shade <= ColourRamp.UNLIT ? DARK_GREY : CUBE + 36 * ((red - 35) / 40))
              + "m";
      case TRUE_COLOUR -> start + ";2;" + red + ";" + (rgb >> 8 & 0xFF) + ";" + (rgb & 0xFF) + "m";
    };
  }
}
