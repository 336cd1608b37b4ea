package org.ledscript.dsl.internal.assets.fonts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;

class DisplayFontTest {
  @Test
  void centresASmallGlyphInItsCell() {
    assertEquals("..... ..... .###. ..#.. ..#.. ..... ..... .....", rows(inCells("### .#. .#.")));
  }

  @Test
  void raisesADescenderIntoTheCell() {
    DisplayFont font = inCells("...... ...... ...... .#.... .#.... .#.... .#.... #.....");
    assertEquals("..... ..... .#... .#... .#... .#... #.... .....", rows(font));
    assertFalse(font.overflowsCell('x'));
  }

  @Test
  void knowsAGlyphThatNoCellHolds() {
    assertTrue(inCells("#....#").overflowsCell('x'));
    assertTrue(inCells("# . . . . . . #").overflowsCell('x'));
  }

  @Test
  void givesEachSevenRowsOfAPictureACell() {
    assertEquals(
        "#.... ..... ..... ..... ..... ..... #.... ..... .#... ..... ..... ..... ..... ..... ....."
            + " .....",
        String.join(" ", Cells.cover(picture("#. .. .. .. .. .. #. .#")).rows()));
  }

  private static DisplayFont inCells(String rows) {
    Bitmap glyph = picture(rows);
    Typeface typeface =
        new Typeface(
            glyph.height(),
            1,
            GlyphSource.of(Map.of((int) 'x', GlyphSource.Entry.of(GlyphShape.of(glyph)))),
            Map.of(),
            false);
    return Glyphs.on(DisplayKind.CHARACTERS, typeface);
  }

  private static Bitmap picture(String rows) {
    return Bitmap.ofRows(List.of(rows.split(" ")));
  }

  private static String rows(DisplayFont font) {
    return String.join(" ", font.glyph('x').orElseThrow().bitmap().rows());
  }
}
