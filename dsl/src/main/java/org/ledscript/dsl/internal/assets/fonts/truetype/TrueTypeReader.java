package org.ledscript.dsl.internal.assets.fonts.truetype;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.assets.fonts.GlyphSource;
import org.ledscript.dsl.internal.assets.fonts.LineExtent;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.io.BadFileException;

/**
 * Reads a TrueType or OpenType font at one size. Hints and kerning are not used, and nothing of the
 * system is, so every machine gets the same dots.
 */
public final class TrueTypeReader {
  /** How deep components and subroutines may nest. */
  static final int DEEPEST = 16;

  private static final int GLYPH_COUNT = 4;

  private record Source(CharacterMap characters, NumberedGlyphs glyphs, int ascent)
      implements GlyphSource {
    @Override
    public Optional<Entry> find(int codePoint) {
      int glyph = characters.glyph(codePoint);
      return glyph == 0 || glyphs.advance(glyph) < 0
          ? Optional.empty()
          : Optional.of(
              new Entry(glyphs.advance(glyph), () -> glyphs.shape(glyph).moved(0, ascent)));
    }

    @Override
    public IntStream codePoints() {
      return IntStream.rangeClosed(0, Character.MAX_CODE_POINT).filter(c -> find(c).isPresent());
    }

    LineExtent asciiRows() throws BadFileException {
      LineExtent rows = new LineExtent(0, 0);
      for (int c = ' '; c <= '~'; c++) {
        Entry entry = find(c).orElse(null);
        rows = entry == null ? rows : rows.union(entry.maker().make().litRows());
      }
      return rows;
    }
  }

  private TrueTypeReader() {}

  /** Takes the em in dots, or 0 if the user gave none. */
  public static Typeface read(byte[] bytes, int size) throws BadFileException {
    if (size == 0) {
      throw BadFileException.unreadable(
          "a TrueType or OpenType font needs a size",
          "give the em in dots, as with 'size 8'; a pixel font is exact at the size that it was drawn for");
    }
    try {
      return font(new FontTables(bytes), size);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // FontBox answers some damage with an unchecked exception, and trusts some stated sizes.
      throw damaged("the font is damaged or cut short");
    }
  }

  static BadFileException damaged(String cause) {
    return BadFileException.unreadable(cause, "get the font again, or export it again");
  }

  static BadFileException unsupported(String cause) {
    return BadFileException.unreadable(
        cause, "export it as BDF or as a plain TTF, say with FontForge");
  }

  static BadFileException tooComplex(int glyph, String limits) {
    return BadFileException.tooLarge(
        "glyph "
            + glyph
            + " of the font is beyond the limits of "
            + limits
            + " and "
            + DEEPEST
            + " levels",
        "use a simpler font");
  }

  private static Typeface font(FontTables tables, int size) throws IOException, BadFileException {
    int count = tables.get("maxp").getChar(GLYPH_COUNT);
    CharacterMap characters = new CharacterMap(tables.get("cmap"), count);
    NumberedGlyphs glyphs = Outlines.areIn(tables) ? new Outlines(tables, size) : null;
    LineExtent line =
        glyphs == null ? new LineExtent(0, 0) : new Source(characters, glyphs, 0).asciiRows();
    // A font that is made of bitmaps has no outlines, or empty ones.
    if (line.height() == 0 && BitmapStrike.isIn(tables)) {
      glyphs = new BitmapStrike(tables, size, count);
      line = new Source(characters, glyphs, 0).asciiRows();
    }
    if (glyphs == null) {
      throw unsupported("the font has only colour pictures or variable PostScript outlines");
    } else if (line.height() > Typeface.SIZE_LIMIT) {
      throw BadFileException.tooLarge(
          "the line is higher than the limit of " + Typeface.SIZE_LIMIT + " dots",
          "give a smaller 'size'");
    }
    // A font of icons has no ASCII; its line grows from the baseline for what a script shows.
    line = line.height() > 0 ? line : new LineExtent(-1, 0);
    return new Typeface(
        line.height(), 0, new Source(characters, glyphs, -line.top()), Map.of(), false);
  }
}
