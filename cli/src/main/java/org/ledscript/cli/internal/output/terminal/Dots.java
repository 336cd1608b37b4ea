package org.ledscript.cli.internal.output.terminal;

import org.ledscript.cli.internal.output.colour.ColourRamp;
import org.ledscript.runtime.internal.model.board.Display;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.board.Led;

/** Draws displays that are made of dots. */
enum Dots implements Style {
  ROUND(4, 1, "●", "·"),
  NARROW(2, 1, "┃", "·"),
  PLAIN(2, 1, "#", "."),
  HALF_BLOCKS(2, 2, "", ""),
  BRAILLE(1, 4, "", "");

  private static final String HALVES = " ▀▄█";
  private static final char NO_BRAILLE_DOTS = '\u2800';
  private static final int[][] BRAILLE_BITS = {
    {0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}
  };

  private final int halfColumnsPerDot;
  private final int dotsPerRow;
  private final String lit;
  private final String unlit;

  Dots(int halfColumnsPerDot, int dotsPerRow, String lit, String unlit) {
    this.halfColumnsPerDot = halfColumnsPerDot;
    this.dotsPerRow = dotsPerRow;
    this.lit = lit;
    this.unlit = unlit;
  }

  @Override
  public int width(Display display) {
    return column(display.kind(), display.pixelWidth() - 1) + 1;
  }

  @Override
  public Grid blank(Display display) {
    boolean cells = display.kind() == DisplayKind.CHARACTERS;
    int dotRows = display.pixelHeight() - (cells ? 1 : 0);
    int unit = column(display.kind(), cells ? display.kind().unitWidth() : 8);
    return new Grid(width(display), (dotRows + dotsPerRow - 1) / dotsPerRow, unit);
  }

  @Override
  public void draw(Grid grid, DisplayKind kind, Led led, int shade, boolean colour) {
    int x = column(kind, led.x());
    int y = led.y() / dotsPerRow;
    boolean on = shade > ColourRamp.UNLIT;
    char before = grid.at(x, y);
    if (dotsPerRow == 1) {
      grid.put(x, y, on || colour ? lit : unlit, shade);
      return;
    }
    grid.back(x, y);
    if (on && this == HALF_BLOCKS) {
      int halves = HALVES.indexOf(before) | 1 << led.y() % 2;
      grid.put(x, y, HALVES.substring(halves, halves + 1), shade);
    } else if (on) {
      int bit = BRAILLE_BITS[led.y() % 4][spaced(kind, led.x()) % 2];
      grid.put(x, y, Character.toString(Math.max(before, NO_BRAILLE_DOTS) | bit), shade);
    }
  }

  private int column(DisplayKind kind, int x) {
    return spaced(kind, x) * halfColumnsPerDot / 2;
  }

  /** Character cells stand one dot apart. */
  private static int spaced(DisplayKind kind, int x) {
    return kind == DisplayKind.CHARACTERS ? x + x / kind.unitWidth() : x;
  }
}
