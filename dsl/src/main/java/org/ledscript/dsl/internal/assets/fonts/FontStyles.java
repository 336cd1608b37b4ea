package org.ledscript.dsl.internal.assets.fonts;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Derives a font from another by changing every glyph in the same way. */
public final class FontStyles {
  private FontStyles() {}

  /** Makes every dot a block, and widens the spacing with it. */
  public static Typeface scaled(Typeface font, int across, int down) throws BadFileException {
    checkSize("the line would be", (long) font.height() * down, "high");
    checkSize("the spacing would be", (long) font.spacing() * across, "wide");
    GlyphSource dots =
        restyled(
            font,
            advance -> advance * across,
            shape -> {
              Bitmap small = shape.bitmap();
              checkSize(
                  "a glyph would be",
                  Math.max(small.width(), Math.abs(shape.left())) * across,
                  "wide");
              checkSize(
                  "a glyph would be",
                  Math.max(small.height(), Math.abs(shape.top())) * down,
                  "high");
              return new GlyphShape(
                  shape.advance(),
                  shape.left() * across,
                  shape.top() * down,
                  Bitmap.of(
                      small.width() * across,
                      small.height() * down,
                      (x, y) -> small.lit(x / across, y / down)));
            });
    return new Typeface(
        font.height() * down, font.spacing() * across, dots, font.segments(), false);
  }

  /** Makes every dot also light the one to its right, so that each glyph is one wider. */
  public static Typeface bold(Typeface font) {
    return font.withDots(
        restyled(
            font,
            // An accent that stands over the glyph before it goes on taking no room.
            advance -> advance == 0 ? 0 : advance + 1,
            shape -> {
              Bitmap thin = shape.bitmap();
              return new GlyphShape(
                  shape.advance(),
                  shape.left(),
                  shape.top(),
                  Bitmap.of(
                      thin.width() + 1,
                      thin.height(),
                      (x, y) -> thin.lit(x, y) || thin.lit(x - 1, y)));
            }));
  }

  /** Centres every glyph in the width of the widest. */
  public static Typeface monospaced(Typeface font) {
    GlyphSource dots = font.dots();
    int widest = dots.codePoints().map(c -> dots.find(c).orElseThrow().advance()).max().orElse(0);
    return font.withDots(
        restyled(font, advance -> widest, shape -> shape.moved((widest - shape.advance()) / 2, 0)));
  }

  @FunctionalInterface
  private interface Change {
    GlyphShape apply(GlyphShape shape) throws BadFileException;
  }

  /** The change makes a glyph's dots, and leaves its advance to the operator. */
  private static GlyphSource restyled(Typeface font, IntUnaryOperator advances, Change change) {
    return new GlyphSource() {
      @Override
      public Optional<Entry> find(int codePoint) {
        return font.dots().find(codePoint).map(this::restyle);
      }

      @Override
      public IntStream codePoints() {
        return font.dots().codePoints();
      }

      private Entry restyle(Entry plain) {
        // Capped, so that no chain of fonts overflows before its glyph is refused.
        int advance = Math.min(Character.MAX_VALUE, advances.applyAsInt(plain.advance()));
        return new Entry(
            advance,
            () -> {
              checkSize("a glyph would be", advance, "wide");
              GlyphShape shape = change.apply(plain.maker().make());
              return new GlyphShape(advance, shape.left(), shape.top(), shape.bitmap());
            });
      }
    };
  }

  private static void checkSize(String what, long dots, String direction) throws BadFileException {
    if (dots > Typeface.SIZE_LIMIT) {
      throw BadFileException.tooLarge(
          what + " " + dots + " dots " + direction + ", and the limit is " + Typeface.SIZE_LIMIT,
          "use a smaller scale or font");
    }
  }
}
