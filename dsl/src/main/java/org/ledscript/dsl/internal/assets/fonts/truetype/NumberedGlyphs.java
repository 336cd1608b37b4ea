package org.ledscript.dsl.internal.assets.fonts.truetype;

import org.ledscript.dsl.internal.assets.fonts.GlyphShape;
import org.ledscript.dsl.internal.io.BadFileException;

/** A font's glyphs at one size, by their number in the font. */
interface NumberedGlyphs {
  /** In dots, or -1 if the font has no such glyph at this size. */
  int advance(int glyph);

  /** With its top counted from the baseline. */
  GlyphShape shape(int glyph) throws BadFileException;
}
