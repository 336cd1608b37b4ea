package org.ledscript.cli.internal.output.terminal;

import java.util.List;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.board.Led;

/** One way to draw a display in character cells. */
interface Style {
  /** From the most lifelike to the most compact. */
  static List<Style> choices(DisplayKind kind) {
    return switch (kind) {
      case MATRIX, CHARACTERS -> List.of(Dots.ROUND, Dots.HALF_BLOCKS, Dots.BRAILLE);
      case DIGITS -> List.of(Digits.LARGE, Digits.MEDIUM, Digits.SMALL);
      case LEDS -> List.of(Dots.ROUND, Dots.NARROW);
    };
  }

  /** In ASCII, for a pipe or a log. */
  static Style plain(DisplayKind kind) {
    return kind == DisplayKind.DIGITS ? Digits.SMALL : Dots.PLAIN;
  }

  int width(Display display);

  Grid blank(Display display);

  /** Without colour, an unlit LED must differ from a lit one by its character. */
  void draw(Grid grid, DisplayKind kind, Led led, int shade, boolean colour);
}
