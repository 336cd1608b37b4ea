package org.ledscript.dsl.internal.assets.fonts.outlines;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.fontbox.cff.CFFCIDFont;
import org.apache.fontbox.cff.CFFFont;
import org.apache.fontbox.ttf.GlyfCompositeComp;
import org.apache.fontbox.ttf.GlyfCompositeDescript;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.assets.fonts.GlyphShape;
import org.ledscript.dsl.internal.assets.fonts.GlyphSource;
import org.ledscript.dsl.internal.assets.fonts.LineExtent;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.io.BadFileException;

/**
 * A TrueType or OpenType font at one size. FontBox gives the outlines. Hints and kerning are not
 * used, and nothing of the system is, so every machine gets the same dots.
 */
public final class OutlineFont implements GlyphSource {
  /** How deep components and subroutines may nest. */
  static final int DEEPEST = 16;

  private final OpenTypeFont font;
  private final @Nullable CFFFont postScript;
  private final CharacterMap characters;
  private final int size;
  private final int unitsPerEm;
  private final int[] advances;
  private final LineExtent line;

  private OutlineFont(FontTables tables, int size) throws IOException, BadFileException {
    this.size = size;
    if (tables.has("glyf")) {
      font = new OTFParser(true).parse(tables.only("head", "hhea", "maxp", "hmtx", "loca", "glyf"));
      postScript = null;
      CompositeCheck.check(tables.get("glyf"), font.getIndexToLocation().getOffsets());
    } else if (tables.has("CFF ")) {
      font = new OTFParser(true).parse(tables.only("head", "hhea", "maxp", "hmtx", "CFF "));
      postScript = font.getCFF().getFont();
    } else {
      throw BadFileException.unreadable(
          "the font has only bitmaps, colour pictures or variable PostScript outlines",
          "export it as BDF or as a static TTF, say with FontForge");
    }
    unitsPerEm = font.getUnitsPerEm();
    characters = new CharacterMap(tables.get("cmap"), font.getNumberOfGlyphs());
    advances = new int[font.getNumberOfGlyphs()];
    for (int glyph = 0; glyph < advances.length; glyph++) {
      advances[glyph] = (font.getAdvanceWidth(glyph) * size + unitsPerEm / 2) / unitsPerEm;
    }
    LineExtent ascii = litRows(IntStream.rangeClosed(' ', '~'));
    // A font of icons has no ASCII; its line is then that of what a script shows.
    line = ascii.height() > 0 ? ascii : new LineExtent(-1, 0);
  }

  /** Takes the em in dots, or 0 if the user gave none. */
  public static Typeface read(byte[] bytes, int size) throws BadFileException {
    if (size == 0) {
      throw BadFileException.unreadable(
          "a TrueType or OpenType font needs a size",
          "give the em in dots, as with 'size 8'; a pixel font is exact at the size that it was drawn for");
    }
    try {
      OutlineFont font = new OutlineFont(new FontTables(bytes), size);
      if (font.line.height() > Typeface.SIZE_LIMIT) {
        throw BadFileException.tooLarge(
            "the line is higher than the limit of " + Typeface.SIZE_LIMIT + " dots",
            "give a smaller 'size'");
      }
      return new Typeface(font.line.height(), 0, font, Map.of(), false);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // FontBox answers some damage with an unchecked exception, and trusts some stated sizes.
      throw damaged("the font is damaged or cut short");
    }
  }

  @Override
  public Optional<Entry> find(int codePoint) {
    int glyph = characters.glyph(codePoint);
    return glyph == 0
        ? Optional.empty()
        : Optional.of(new Entry(advances[glyph], () -> shape(glyph).moved(0, -line.top())));
  }

  @Override
  public IntStream codePoints() {
    return IntStream.rangeClosed(0, Character.MAX_CODE_POINT).filter(c -> characters.glyph(c) != 0);
  }

  static BadFileException damaged(String cause) {
    return BadFileException.unreadable(cause, "get the font again, or export it again");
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

  private LineExtent litRows(IntStream codePoints) throws BadFileException {
    LineExtent rows = new LineExtent(0, 0);
    for (int glyph : codePoints.map(characters::glyph).filter(found -> found != 0).toArray()) {
      rows = rows.union(shape(glyph).litRows());
    }
    return rows;
  }

  /** With its top counted from the baseline. Compilations on several threads share a font. */
  private synchronized GlyphShape shape(int glyph) throws BadFileException {
    try {
      double scale = (double) size / unitsPerEm;
      return OutlineRaster.shape(
          new Path2D.Double(outline(glyph), AffineTransform.getScaleInstance(scale, -scale)),
          advances[glyph]);
    } catch (IOException | RuntimeException e) {
      throw damaged("glyph " + glyph + " of the font is damaged");
    }
  }

  private Path2D outline(int glyph) throws IOException, BadFileException {
    if (postScript == null) {
      return whole(glyph).getPath();
    }
    int key =
        postScript instanceof CFFCIDFont ? postScript.getCharset().getCIDForGID(glyph) : glyph;
    CharStringCheck.check(
        postScript,
        postScript instanceof CFFCIDFont ? postScript.getCharset().getGIDForCID(key) : glyph);
    return postScript.getType2CharString(key).getPath();
  }

  /** FontBox leaves out a damaged component without a word, so each is read by itself too. */
  private GlyphData whole(int glyph) throws IOException {
    GlyphData data = font.getGlyph().getGlyph(glyph);
    if (data.getDescription() instanceof GlyfCompositeDescript composite) {
      for (GlyfCompositeComp component : composite.getComponents()) {
        whole(component.getGlyphIndex());
      }
    }
    return data;
  }
}
