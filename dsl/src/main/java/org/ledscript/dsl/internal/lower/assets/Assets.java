package org.ledscript.dsl.internal.lower.assets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ledscript.dsl.internal.assets.fonts.BuiltInFont;
import org.ledscript.dsl.internal.assets.fonts.Cells;
import org.ledscript.dsl.internal.assets.fonts.DisplayFont;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.assets.images.Frames;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.ast.NamedDeclaration;
import org.ledscript.dsl.internal.ast.PictureLiteral;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.expr.DependencyOrder;
import org.ledscript.dsl.internal.lower.expr.Names;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.dsl.internal.parse.SizeLimits;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Image;

/** The fonts and images of a script. A result is empty if an error has been reported for it. */
public final class Assets {
  private record Use(NamedDeclaration declaration, DisplayKind kind) {}

  private final Context context;
  private final Reporter reporter;
  private final Pictures pictures;
  private final FontLines lines;
  private final Map<FontDeclaration, Integer> depths = new HashMap<>();
  private final Map<FontDeclaration, Typeface> typefaces = new HashMap<>();
  private final Map<ImageDeclaration, Frames> frames = new HashMap<>();
  private final Map<Use, DisplayFont> fonts = new HashMap<>();
  private final Map<Use, Image> images = new HashMap<>();

  /** For looking at fonts and images one at a time. */
  public Assets(Context context) {
    this(context, new FontLines());
  }

  /** Loads and checks every font and image. */
  public Assets(Context context, FontLines lines) {
    this.lines = lines;
    lines.reportCuts(context);
    this.context = context;
    this.reporter = context.reporter();
    this.pictures = new Pictures(reporter);
    for (FontDeclaration font :
        DependencyOrder.of(
            context.names().all(FontDeclaration.class), this::extended, this::reportCycle)) {
      load(font).ifPresent(typeface -> typefaces.put(font, typeface));
    }
    for (ImageDeclaration image : context.names().all(ImageDeclaration.class)) {
      Optional<Frames> loaded =
          image.getPath() == null
              ? pictures.read(image.getFrames())
              : AssetFiles.image(context, image);
      loaded.ifPresent(found -> frames.put(image, found));
    }
  }

  public Optional<DisplayFont> font(FontDeclaration font, DisplayKind kind) {
    return typeface(font)
        .map(
            typeface ->
                fonts.computeIfAbsent(
                    new Use(font, kind),
                    unused -> lines.font(font, typeface, kind, fault -> report(fault, font))));
  }

  /** The image in canvas pixels. If this kind of display cannot show it, the place is blamed. */
  public Optional<Image> image(ImageDeclaration image, DisplayKind kind, EObject usedAt) {
    if (kind == DisplayKind.DIGITS) {
      reporter.report(
          DiagnosticId.WRONG_TYPE,
          usedAt,
          "'" + image.getName() + "' is an image, which 7-segment digits cannot show",
          "define a glyph with 'segments' in a font that extends standard, and show its character");
      return Optional.empty();
    }
    return Optional.ofNullable(frames.get(image))
        .map(
            source ->
                images.computeIfAbsent(
                    new Use(image, kind), unused -> onCanvas(image, source, kind)));
  }

  /**
   * How many milliseconds a GIF or animated PNG holds each of its frames. Empty for any other
   * image.
   */
  public List<Integer> delays(ImageDeclaration image) {
    Frames source = frames.get(image);
    return source == null ? List.of() : source.delaysMs();
  }

  public Optional<Bitmap> picture(PictureLiteral literal) {
    return pictures.read(literal);
  }

  private static Image onCanvas(ImageDeclaration image, Frames source, DisplayKind kind) {
    List<Bitmap> dots = source.pictures();
    return new Image(
        image.getName(),
        kind == DisplayKind.CHARACTERS ? dots.stream().map(Cells::cover).toList() : dots);
  }

  public Optional<Typeface> typeface(FontDeclaration font) {
    return Names.isBuiltIn(font)
        ? Optional.of(BuiltInFont.named(font.getName()).typeface())
        : Optional.ofNullable(typefaces.get(font));
  }

  private Optional<Typeface> load(FontDeclaration font) {
    if (font.getPath() != null) {
      return AssetFiles.font(context, font);
    }
    InlineFont inline = new InlineFont(context, pictures, font);
    return extendsAnother(font)
        ? base(font)
            .filter(base -> typeface(base).isPresent() && canBeExtended(base, font))
            .flatMap(this::typeface)
            .flatMap(inline::on)
        : inline.on(null);
  }

  private boolean canBeExtended(FontDeclaration base, FontDeclaration font) {
    int depth = depths.getOrDefault(base, 0) + 1;
    depths.put(font, depth);
    if (depth <= SizeLimits.NESTING) {
      return true;
    }
    reporter.report(
        DiagnosticId.LIMIT_EXCEEDED,
        reporter.span(font, Literals.FONT_DECLARATION__BASE),
        "fonts extend each other deeper than the limit of " + SizeLimits.NESTING + " levels",
        "merge some of them");
    return false;
  }

  /** Glyphs are made as they are shown, so a fault in one comes to light only then. */
  private void report(BadFileException fault, FontDeclaration font) {
    reporter.report(
        font.getPath() == null
            ? fault.at(context.names().spanOfName(font))
            : fault.namedAt(reporter.span(font, Literals.FONT_DECLARATION__PATH), font.getPath()));
  }

  private static boolean extendsAnother(FontDeclaration font) {
    return Names.isGiven(font, Literals.FONT_DECLARATION__BASE);
  }

  private Optional<FontDeclaration> base(FontDeclaration font) {
    return context.names().resolve(font, Literals.FONT_DECLARATION__BASE, FontDeclaration.class);
  }

  private List<DependencyOrder.Edge<FontDeclaration>> extended(FontDeclaration font) {
    return Stream.of(font)
        .filter(Assets::extendsAnother)
        .flatMap(extending -> base(extending).stream())
        .filter(base -> !Names.isBuiltIn(base))
        .map(base -> new DependencyOrder.Edge<>(font, base))
        .toList();
  }

  private void reportCycle(
      DependencyOrder.Edge<FontDeclaration> edge, List<FontDeclaration> cycle) {
    reporter.report(
        DiagnosticId.RECURSION,
        reporter.span(edge.place(), Literals.FONT_DECLARATION__BASE),
        "a font extends itself: " + DependencyOrder.describe(cycle, "extends"),
        "extend 'standard', or nothing");
  }
}
