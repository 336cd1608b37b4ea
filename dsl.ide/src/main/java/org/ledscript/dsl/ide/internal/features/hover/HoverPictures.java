package org.ledscript.dsl.ide.internal.features.hover;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.ledscript.dsl.ide.internal.workspace.ResolvedDeclarations;
import org.ledscript.dsl.internal.assets.fonts.DisplayFont;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.FontDeclaration;
import org.ledscript.dsl.internal.ast.FontOption;
import org.ledscript.dsl.internal.ast.GlyphDefinition;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.ast.PictureLiteral;
import org.ledscript.dsl.internal.ast.TargetDeclaration;
import org.ledscript.dsl.internal.lower.expr.Names;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Target;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;
import org.ledscript.runtime.internal.player.draw.InputState;
import org.ledscript.runtime.internal.player.draw.Strip;

/** Draws glyphs, images and texts as the LEDs would show them. */
record HoverPictures(ResolvedDeclarations design, HoverText card) {
  private static final int MOST_CHARACTERS = 200;
  private static final int MOST_FRAMES = 16;

  void glyph(GlyphDefinition glyph) {
    if (glyph.getPicture() != null) {
      picture(glyph.getPicture());
    } else if (glyph.getSegments() != null) {
      int bits = Math.max(0, Typeface.segmentBits(glyph.getSegments()));
      card.picture(
          TextCanvas.digits(
              Bitmap.of(1, DisplayKind.DIGITS.unitHeight(), (x, y) -> (bits >> y & 1) != 0)));
    }
  }

  void picture(PictureLiteral literal) {
    Optional.of(literal)
        .filter(ResolvedDeclarations::isWhole)
        .flatMap(design.art()::picture)
        .ifPresent(dots -> frames(List.of(dots)));
  }

  void image(ImageDeclaration image) {
    design.art().image(image, DisplayKind.MATRIX, image).map(Image::frames).ifPresent(this::frames);
  }

  /** Those of a few characters that the font has. */
  void specimen(FontDeclaration font) {
    design
        .art()
        .font(font, DisplayKind.MATRIX)
        .ifPresent(
            found ->
                text(
                    "Ag01"
                        .codePoints()
                        .filter(c -> found.glyph(c).isPresent())
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()),
                    found,
                    DisplayKind.MATRIX));
  }

  /** In the font and for the target that hold at its place; elsewhere in the standard font. */
  void text(String text, EObject place) {
    Optional<TargetDeclaration> target = target(place);
    DisplayKind kind =
        target.flatMap(design.boards()::target).map(Target::kind).orElse(DisplayKind.MATRIX);
    FontDeclaration font =
        chosenFont(place)
            .or(() -> target.flatMap(design.boards()::font))
            .orElse(Names.STANDARD_FONT);
    design.art().font(font, kind).ifPresent(found -> text(text, found, kind));
  }

  private void text(String text, DisplayFont font, DisplayKind kind) {
    if (text.isEmpty()) {
      return;
    }
    List<Integer> characters = text.codePoints().limit(MOST_CHARACTERS).boxed().toList();
    String shown = text.substring(0, text.offsetByCodePoints(0, characters.size()));
    Content content = new Content(font.face(characters), List.of(new Piece.Text(shown)), false);
    Strip strip = Strip.of(content, kind, new ExpressionEvaluator(new InputState(List.of())));
    card.picture(
        switch (kind) {
          case DIGITS -> TextCanvas.digits(strip.ink());
          case CHARACTERS -> TextCanvas.dots(cells(strip));
          case MATRIX, LEDS -> TextCanvas.dots(List.of(strip.ink()));
        });
    String size =
        switch (kind) {
          case DIGITS -> count(strip.width(), "digit");
          case CHARACTERS -> count(strip.width(), "cell");
          case MATRIX, LEDS -> strip.width() + " by " + strip.height() + " dots";
        };
    card.sentence(
        (shown.equals(text) ? "" : "More than ") + size + " in the font " + font.name() + ".");
  }

  private static List<Bitmap> cells(Strip strip) {
    int width = DisplayKind.CHARACTERS.unitWidth();
    int litRows = DisplayKind.CHARACTERS.unitHeight() - 1;
    return IntStream.range(0, strip.width())
        .mapToObj(cell -> Bitmap.of(width, litRows, (x, y) -> strip.ink().lit(cell * width + x, y)))
        .toList();
  }

  private void frames(List<Bitmap> frames) {
    card.picture(TextCanvas.dots(frames.subList(0, Math.min(frames.size(), MOST_FRAMES))));
    String several = frames.size() == 1 ? "" : count(frames.size(), "frame") + " of ";
    card.sentence(several + frames.get(0).width() + " by " + frames.get(0).height() + " dots.");
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** That of the nearest {@code on}, {@code expect} or animation around the place. */
  private Optional<TargetDeclaration> target(EObject place) {
    for (EObject outer = place; outer != null; outer = outer.eContainer()) {
      if (outer.eClass().getEStructuralFeature("target") instanceof EReference reference) {
        return design.resolve(outer, reference, TargetDeclaration.class);
      }
    }
    return Optional.empty();
  }

  private Optional<FontDeclaration> chosenFont(EObject place) {
    for (EObject outer = place; outer != null; outer = outer.eContainer()) {
      for (EObject part : outer.eContents()) {
        if (part instanceof FontOption) {
          return design.resolve(part, Literals.FONT_OPTION__FONT, FontDeclaration.class);
        }
      }
    }
    return Optional.empty();
  }
}
