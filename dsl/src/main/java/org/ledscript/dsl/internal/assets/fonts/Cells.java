package org.ledscript.dsl.internal.assets.fonts;

import static org.ledscript.dsl.internal.lower.wiring.CharactersLayout.DOT_ROWS;
import static org.ledscript.runtime.internal.model.board.DisplayKind.CHARACTERS;

import org.ledscript.runtime.internal.model.program.Bitmap;

/** Puts dots into the 5 by 7 cells of a characters display, whose canvas has 8 rows for each. */
public final class Cells {
  private static final int WIDTH = CHARACTERS.unitWidth();
  private static final int HEIGHT = CHARACTERS.unitHeight();

  private Cells() {}

  /** Spreads a picture over whole cells, from their top left. */
  public static Bitmap cover(Bitmap dots) {
    return Bitmap.of(
        (dots.width() + WIDTH - 1) / WIDTH * WIDTH,
        (dots.height() + DOT_ROWS - 1) / DOT_ROWS * HEIGHT,
        (x, y) -> y % HEIGHT < DOT_ROWS && dots.lit(x, y / HEIGHT * DOT_ROWS + y % HEIGHT));
  }

  /** Centres a glyph in one cell, and moves it if that keeps its lit dots inside. */
  static Bitmap centre(GlyphShape shape, int lineHeight) {
    Bitmap glyph = shape.bitmap();
    int minX = glyph.width();
    int minY = glyph.height();
    int maxX = -1;
    int maxY = -1;
    for (int y = 0; y < glyph.height(); y++) {
      for (int x = 0; x < glyph.width(); x++) {
        if (glyph.lit(x, y)) {
          minX = Math.min(minX, x);
          minY = Math.min(minY, y);
          maxX = Math.max(maxX, x);
          maxY = Math.max(maxY, y);
        }
      }
    }
    int left = offset(WIDTH, (WIDTH - glyph.width()) / 2, minX, maxX);
    int top = offset(DOT_ROWS, (DOT_ROWS - lineHeight) / 2 + shape.top(), minY, maxY);
    return Bitmap.of(WIDTH, HEIGHT, (x, y) -> y < DOT_ROWS && glyph.lit(x - left, y - top));
  }

  private static int offset(int room, int centred, int firstLit, int lastLit) {
    return Math.max(-firstLit, Math.min(centred, room - 1 - lastLit));
  }
}
