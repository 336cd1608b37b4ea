package org.ledscript.runtime.internal.model.program;

/**
 * The shape of one character, in canvas pixels, with its top at the top of the line.
 *
 * @param advance how far the pen moves, not counting the font's spacing
 * @param left where the bitmap starts, from the pen; a BDF glyph may overhang its advance
 */
public record Glyph(int advance, int left, Bitmap bitmap) {
  /** A glyph that is as wide as its bitmap. */
  public static Glyph of(Bitmap bitmap) {
    return new Glyph(bitmap.width(), 0, bitmap);
  }
}
