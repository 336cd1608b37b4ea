package org.ledscript.dsl.internal.assets.fonts.truetype;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import org.apache.fontbox.cff.CFFCIDFont;
import org.apache.fontbox.cff.CFFFont;
import org.apache.fontbox.ttf.GlyfCompositeComp;
import org.apache.fontbox.ttf.GlyfCompositeDescript;
import org.apache.fontbox.ttf.GlyphDescription;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.assets.fonts.GlyphShape;
import org.ledscript.dsl.internal.io.BadFileException;

/** The glyphs that a font has as TrueType or PostScript outlines, which FontBox reads. */
final class Outlines implements NumberedGlyphs {
  private static final int ON_CURVE = 1;

  private final OpenTypeFont font;
  private final @Nullable CFFFont postScript;
  private final double scale;
  private final int[] advances;

  Outlines(FontTables tables, int size) throws IOException, BadFileException {
    if (tables.has("glyf")) {
      font = new OTFParser(true).parse(tables.only("head", "hhea", "maxp", "hmtx", "loca", "glyf"));
      postScript = null;
      CompositeCheck.check(tables.get("glyf"), font.getIndexToLocation().getOffsets());
    } else {
      font = new OTFParser(true).parse(tables.only("head", "hhea", "maxp", "hmtx", "CFF "));
      postScript = font.getCFF().getFont();
    }
    int em = font.getUnitsPerEm();
    scale = (double) size / em;
    advances = new int[font.getNumberOfGlyphs()];
    for (int glyph = 0; glyph < advances.length; glyph++) {
      advances[glyph] = (font.getAdvanceWidth(glyph) * size + em / 2) / em;
    }
  }

  static boolean areIn(FontTables tables) {
    return tables.has("glyf") || tables.has("CFF ");
  }

  @Override
  public int advance(int glyph) {
    return advances[glyph];
  }

  /** Compilations on several threads share a font. */
  @Override
  public synchronized GlyphShape shape(int glyph) throws BadFileException {
    try {
      Path2D outline = postScript == null ? contours(whole(glyph)) : program(postScript, glyph);
      return OutlineRaster.shape(
          new Path2D.Double(outline, AffineTransform.getScaleInstance(scale, -scale)),
          advances[glyph]);
    } catch (IOException | RuntimeException e) {
      throw TrueTypeReader.damaged("glyph " + glyph + " of the font is damaged");
    }
  }

  private static Path2D program(CFFFont font, int glyph) throws IOException, BadFileException {
    boolean keyed = font instanceof CFFCIDFont;
    int key = keyed ? font.getCharset().getCIDForGID(glyph) : glyph;
    CharStringCheck.check(font, keyed ? font.getCharset().getGIDForCID(key) : glyph);
    return font.getType2CharString(key).getPath();
  }

  /** FontBox leaves out a damaged component without a word, so each is read by itself too. */
  private GlyphDescription whole(int glyph) throws IOException {
    GlyphDescription points = font.getGlyph().getGlyph(glyph).getDescription();
    if (points instanceof GlyfCompositeDescript composite) {
      for (GlyfCompositeComp component : composite.getComponents()) {
        whole(component.getGlyphIndex());
      }
    }
    return points;
  }

  /** FontBox's own path rounds the points between control points, which changes some dots. */
  private static Path2D contours(GlyphDescription points) {
    Path2D path = new Path2D.Double();
    int first = 0;
    for (int contour = 0; contour < points.getContourCount(); contour++) {
      int last = points.getEndPtOfContours(contour);
      if (last < first - 1 || last >= points.getPointCount()) {
        throw new IndexOutOfBoundsException(last);
      }
      for (int i = first; i <= last; i++) {
        int before = i == first ? last : i - 1;
        int after = i == last ? first : i + 1;
        double[] end = joint(points, i, after);
        if (i == first) {
          double[] start = joint(points, before, i);
          path.moveTo(start[0], start[1]);
        }
        if (isOnCurve(points, i)) {
          path.lineTo(points.getXCoordinate(i), points.getYCoordinate(i));
        } else {
          path.quadTo(points.getXCoordinate(i), points.getYCoordinate(i), end[0], end[1]);
        }
      }
      first = last + 1;
    }
    return path;
  }

  /** Where the outline is between two neighbours: at one that is on it, or else halfway. */
  private static double[] joint(GlyphDescription points, int one, int next) {
    int a = !isOnCurve(points, one) && isOnCurve(points, next) ? next : one;
    int b = isOnCurve(points, one) ? one : next;
    return new double[] {
      (points.getXCoordinate(a) + points.getXCoordinate(b)) / 2.0,
      (points.getYCoordinate(a) + points.getYCoordinate(b)) / 2.0
    };
  }

  private static boolean isOnCurve(GlyphDescription points, int point) {
    return (points.getFlags(point) & ON_CURVE) != 0;
  }
}
