package org.ledscript.dsl.internal.assets.fonts;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.Glyph;
import org.ledscript.runtime.internal.player.draw.Typesetter;

/** A font as it looks on one kind of display, in canvas pixels. */
public final class DisplayFont {
  private static final String DIGIT_BOX = "cdeg";

  private final String name;
  private final Typeface typeface;
  private final DisplayKind kind;
  private final Map<Integer, Optional<Glyph>> glyphs = new HashMap<>();
  private final Glyph box;

  public DisplayFont(String name, Typeface typeface, DisplayKind kind) {
    this.name = name;
    this.typeface = typeface;
    this.kind = kind;
    this.box = box(typeface, kind);
  }

  public String name() {
    return name;
  }

  /** Empty if the font lacks it. On digits the characters that light a point are never lacking. */
  public Optional<Glyph> glyph(int codePoint) {
    return glyphs.computeIfAbsent(codePoint, this::shape);
  }

  /** Whether the glyph has no lit dots although its character is not a space. */
  public boolean isBlank(int codePoint) {
    return !Character.isSpaceChar(codePoint)
        && glyph(codePoint).filter(glyph -> glyph.bitmap().litCount() == 0).isPresent();
  }

  /** Whether the glyph loses dots because it is larger than the 5 by 7 cell that it must fill. */
  public boolean overflowsCell(int codePoint) {
    Glyph whole = typeface.dotsOf(codePoint).orElse(null);
    return kind == DisplayKind.CHARACTERS
        && whole != null
        && glyph(codePoint).orElseThrow().bitmap().litCount() < whole.bitmap().litCount();
  }

  /** The font cut down to these characters. Those that it lacks are left out. */
  public Face face(Collection<Integer> codePoints) {
    Map<Integer, Glyph> kept = new HashMap<>();
    for (int codePoint : codePoints) {
      glyph(codePoint).ifPresent(glyph -> kept.put(codePoint, glyph));
    }
    return kind.unitHeight() > 1
        ? new Face(name, kind.unitHeight(), 0, kept, box)
        : new Face(name, typeface.height(), typeface.spacing(), kept, box);
  }

  private Optional<Glyph> shape(int codePoint) {
    if (kind == DisplayKind.DIGITS) {
      return Typesetter.isPoint(codePoint)
          ? Optional.of(digit(Typeface.segmentBits("p")))
          : typeface.segmentsOf(codePoint).map(DisplayFont::digit);
    }
    Optional<Glyph> dots = typeface.dotsOf(codePoint);
    return kind == DisplayKind.CHARACTERS
        ? dots.map(glyph -> Glyph.of(Cells.centre(glyph.bitmap(), typeface.height())))
        : dots;
  }

  private static Glyph digit(int segments) {
    return Glyph.of(
        Bitmap.of(1, DisplayKind.DIGITS.unitHeight(), (x, y) -> (segments >> y & 1) != 0));
  }

  private static Glyph box(Typeface typeface, DisplayKind kind) {
    return switch (kind) {
      case DIGITS -> digit(Typeface.segmentBits(DIGIT_BOX));
      case CHARACTERS -> Glyph.of(Cells.cover(outline(kind.unitHeight() - 1)));
      case MATRIX, LEDS -> {
        Bitmap outline = outline(typeface.height());
        // A font with no spacing has the gap inside its glyphs.
        yield new Glyph(outline.width() + (typeface.spacing() == 0 ? 1 : 0), 0, outline);
      }
    };
  }

  private static Bitmap outline(int height) {
    int width = Math.max(3, (2 * height + 1) / 3);
    return Bitmap.of(
        width, height, (x, y) -> x == 0 || y == 0 || x == width - 1 || y == height - 1);
  }
}
