package org.ledscript.dsl.internal.lower.assets;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.assets.fonts.FontStyles;
import org.ledscript.dsl.internal.assets.fonts.GlyphShape;
import org.ledscript.dsl.internal.assets.fonts.GlyphSource;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.ast.FontMember;
import org.ledscript.dsl.internal.ast.GlyphDefinition;
import org.ledscript.dsl.internal.ast.Overhang;
import org.ledscript.dsl.internal.ast.ScaleProperty;
import org.ledscript.dsl.internal.ast.SpacingProperty;
import org.ledscript.dsl.internal.ast.StyleProperty;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.Characters;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Reads the glyphs that one font declaration draws, and applies its properties to all glyphs. */
final class InlineFont {
  private static final int DEFAULT_SPACING = 1;

  @FunctionalInterface
  private interface Style {
    Typeface apply(Typeface font) throws BadFileException;
  }

  private final Context context;
  private final Reporter reporter;
  private final Pictures pictures;
  private final Map<Integer, GlyphShape> dots = new HashMap<>();
  private final Map<Integer, Integer> segments = new HashMap<>();
  private final Set<String> given = new HashSet<>();
  private final Map<FontMember, Style> styles = new LinkedHashMap<>();
  private @Nullable Integer spacing;
  private int tallest = 1;
  private boolean whole = true;

  InlineFont(Context context, Pictures pictures, FontDeclaration declaration) {
    this.context = context;
    this.reporter = context.reporter();
    this.pictures = pictures;
    for (FontMember member : declaration.getMembers()) {
      whole &= member instanceof GlyphDefinition glyph ? add(glyph) : set(member);
    }
  }

  /** Empty if a glyph has an error, lest it be reported again as missing. */
  Optional<Typeface> on(@Nullable Typeface base) {
    Map<Integer, GlyphSource.Entry> entries = new HashMap<>();
    dots.forEach((codePoint, shape) -> entries.put(codePoint, GlyphSource.Entry.of(shape)));
    Map<Integer, Integer> allSegments = new HashMap<>(base == null ? Map.of() : base.segments());
    allSegments.putAll(segments);
    Typeface typeface =
        new Typeface(
            Math.max(tallest, base == null ? 0 : base.height()),
            base == null ? DEFAULT_SPACING : base.spacing(),
            base == null ? GlyphSource.of(entries) : GlyphSource.of(entries).over(base.dots()),
            allSegments,
            base != null && base.mayCut());
    for (Map.Entry<FontMember, Style> style : styles.entrySet()) {
      try {
        typeface = style.getValue().apply(typeface);
      } catch (BadFileException e) {
        reporter.report(e.at(reporter.span(style.getKey())));
        return Optional.empty();
      }
    }
    return whole
        ? Optional.of(spacing == null ? typeface : typeface.withSpacing(spacing))
        : Optional.empty();
  }

  private boolean set(FontMember property) {
    if (property instanceof SpacingProperty stated) {
      spacing = dots(stated.getValue(), 0, "the spacing");
      return isFirst("spacing", property) && spacing != null;
    } else if (property instanceof ScaleProperty scale) {
      Integer across = dots(scale.getX(), 1, "the scale");
      Integer down = scale.getY() == null ? across : dots(scale.getY(), 1, "the scale");
      if (across == null || down == null) {
        return false;
      }
      styles.put(property, font -> FontStyles.scaled(font, across, down));
      return isFirst("scale", property);
    }
    String key = ((StyleProperty) property).getKey();
    styles.put(property, key.equals("bold") ? FontStyles::bold : FontStyles::monospaced);
    return isFirst(key, property);
  }

  private boolean isFirst(String key, FontMember property) {
    boolean first = given.add(key);
    if (!first) {
      reportRepeat(key, property);
    }
    return first;
  }

  private void reportRepeat(String key, EObject place) {
    reporter.report(
        DiagnosticId.DUPLICATE_NAME,
        place,
        "'" + key + "' is already given",
        "remove one of the two");
  }

  private @Nullable Integer dots(Expr value, int min, String what) {
    return context.constants().whole(value, min, Typeface.SIZE_LIMIT, what).orElse(null);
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
    Map<String, Integer> outside = new HashMap<>();
    for (Overhang overhang : glyph.getOverhangs()) {
      Integer count = dots(overhang.getDots(), 0, "the overhang");
      if (count == null) {
        return false;
      } else if (outside.put(overhang.getSide(), count) != null) {
        reportRepeat(overhang.getSide(), overhang);
        return false;
      }
    }
    int left = outside.getOrDefault("left", 0);
    int top = outside.getOrDefault("top", 0);
    int advance = picture.width() - left - outside.getOrDefault("right", 0);
    int height = picture.height() - top - outside.getOrDefault("bottom", 0);
    if (advance < 0 || height < 0) {
      return refuse(
          DiagnosticId.OUT_OF_RANGE,
          glyph,
          "the overhang is more than this glyph's " + Pictures.size(picture) + " dots",
          "count only the columns and rows of the picture that lie outside the glyph");
    }
    tallest = Math.max(tallest, height);
    dots.put(codePoint, new GlyphShape(advance, -left, -top, picture));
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
