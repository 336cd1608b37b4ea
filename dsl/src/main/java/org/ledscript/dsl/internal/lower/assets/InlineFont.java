package org.ledscript.dsl.internal.lower.assets;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.assets.fonts.GlyphShape;
import org.ledscript.dsl.internal.assets.fonts.GlyphSource;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.ast.FontMember;
import org.ledscript.dsl.internal.ast.GlyphDefinition;
import org.ledscript.dsl.internal.ast.SpacingProperty;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.io.Characters;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Reads the glyphs that one font declaration draws. */
final class InlineFont {
  private static final int DEFAULT_SPACING = 1;

  private final Context context;
  private final Reporter reporter;
  private final Pictures pictures;
  private final Map<Integer, GlyphShape> dots = new HashMap<>();
  private final Map<Integer, Integer> segments = new HashMap<>();
  private @Nullable Integer spacing;
  private boolean whole = true;

  InlineFont(Context context, Pictures pictures, FontDeclaration declaration) {
    this.context = context;
    this.reporter = context.reporter();
    this.pictures = pictures;
    for (FontMember member : declaration.getMembers()) {
      whole &=
          member instanceof GlyphDefinition glyph
              ? add(glyph)
              : setSpacing((SpacingProperty) member);
    }
  }

  /** Empty if a glyph has an error, lest it be reported again as missing. */
  Optional<Typeface> on(@Nullable Typeface base) {
    int tallest = dots.values().stream().mapToInt(glyph -> glyph.bitmap().height()).max().orElse(1);
    Map<Integer, GlyphSource.Entry> entries = new HashMap<>();
    dots.forEach((codePoint, shape) -> entries.put(codePoint, GlyphSource.Entry.of(shape)));
    Map<Integer, Integer> allSegments = new HashMap<>(base == null ? Map.of() : base.segments());
    allSegments.putAll(segments);
    Typeface typeface =
        new Typeface(
            Math.max(tallest, base == null ? 0 : base.height()),
            Objects.requireNonNullElse(spacing, base == null ? DEFAULT_SPACING : base.spacing()),
            base == null ? GlyphSource.of(entries) : GlyphSource.of(entries).over(base.dots()),
            allSegments,
            base != null && base.mayCut());
    return whole ? Optional.of(typeface) : Optional.empty();
  }

  private boolean setSpacing(SpacingProperty property) {
    if (spacing != null) {
      reporter.report(
          DiagnosticId.DUPLICATE_NAME,
          property,
          "'spacing' is already given",
          "remove one of the two");
      return false;
    }
    spacing =
        context
            .constants()
            .whole(property.getValue(), 0, Typeface.SIZE_LIMIT, "the spacing")
            .orElse(null);
    return spacing != null;
  }

  private boolean add(GlyphDefinition glyph) {
    int[] codePoints = glyph.getCharacter().codePoints().toArray();
    if (codePoints.length != 1) {
      return refuse(
          DiagnosticId.WRONG_TYPE,
          glyph,
          "a glyph is for one character, and this string has " + codePoints.length,
          "write one character; for a longer symbol, use an image");
    }
    int codePoint = codePoints[0];
    boolean drawn = glyph.getPicture() != null;
    if ((drawn ? dots : segments).containsKey(codePoint)) {
      return refuse(
          DiagnosticId.DUPLICATE_NAME,
          glyph,
          "this font already has "
              + (drawn ? "a picture" : "segments")
              + " for "
              + Characters.describe(codePoint),
          "remove one of the two");
    }
    return drawn ? addPicture(glyph, codePoint) : addSegments(glyph, codePoint);
  }

  private boolean addPicture(GlyphDefinition glyph, int codePoint) {
    Bitmap picture = pictures.read(glyph.getPicture()).orElse(null);
    if (picture == null) {
      return false;
    }
    if (Math.max(picture.width(), picture.height()) > Typeface.SIZE_LIMIT) {
      return refuse(
          DiagnosticId.LIMIT_EXCEEDED,
          glyph,
          "this glyph is "
              + Pictures.size(picture)
              + " dots, and the limit is "
              + Typeface.SIZE_LIMIT
              + " a side",
          "use an image");
    }
    dots.put(codePoint, GlyphShape.of(picture));
    return true;
  }

  private boolean addSegments(GlyphDefinition glyph, int codePoint) {
    int bits = Typeface.segmentBits(glyph.getSegments());
    if (bits < 0) {
      int stray =
          glyph
              .getSegments()
              .codePoints()
              .filter(c -> Typeface.segmentBits(Character.toString(c)) < 0)
              .findFirst()
              .orElseThrow();
      reporter.report(
          DiagnosticId.OUT_OF_RANGE,
          reporter.span(glyph, Literals.GLYPH_DEFINITION__SEGMENTS),
          Characters.describe(stray) + " is not a segment",
          "a to f run clockwise from the top, g is the middle, and p is the point");
      return false;
    }
    segments.put(codePoint, bits);
    return true;
  }

  private boolean refuse(DiagnosticId id, GlyphDefinition glyph, String message, String remedy) {
    reporter.report(
        id, reporter.span(glyph, Literals.GLYPH_DEFINITION__CHARACTER), message, remedy);
    return false;
  }
}
