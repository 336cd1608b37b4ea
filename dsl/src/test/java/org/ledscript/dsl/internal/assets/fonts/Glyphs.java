package org.ledscript.dsl.internal.assets.fonts;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Assertions;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Ways for tests to look at a font. */
public final class Glyphs {
  private Glyphs() {}

  public static Map<Integer, GlyphShape> of(Typeface font) {
    Map<Integer, GlyphShape> shapes = new TreeMap<>();
    for (int codePoint : font.dots().codePoints().toArray()) {
      try {
        shapes.put(codePoint, font.shape(codePoint).orElseThrow());
      } catch (BadFileException e) {
        throw new AssertionError(e);
      }
    }
    return shapes;
  }

  /** The rows of a glyph within its advance and the line, parted by spaces. */
  public static String cell(Typeface font, int codePoint) throws BadFileException {
    GlyphShape shape = font.shape(codePoint).orElseThrow();
    return String.join(" ", Bitmap.of(shape.advance(), font.height(), shape::lit).rows());
  }

  public static DisplayFont on(DisplayKind kind, Typeface font) {
    return new DisplayFont("f", font, kind, font.line(), false, Assertions::fail);
  }
}
