package org.ledscript.runtime.internal.model.program;

import java.util.Map;
import org.ledscript.runtime.internal.model.board.DisplayKind;

/**
 * A font, resolved for one kind of display and cut down to what one content can show. On digits
 * every glyph is 1 by 8 pixels and on characters 5 by 8, both with no spacing.
 *
 * @param height of the line, in pixels
 * @param spacing blank pixel columns between two glyphs or images
 * @param glyphs by code point
 * @param box stands for a character that a text input does not cover
 * @param ownPoints those of {@link #POINTS} that the script gives segments of their own
 */
public record Face(
    String name, int height, int spacing, Map<Integer, Glyph> glyphs, Glyph box, String ownPoints) {
  /** The characters that digits show as a decimal point. */
  public static final String POINTS = ".,:";

  public Face {
    glyphs = Map.copyOf(glyphs);
  }

  public Glyph glyph(int codePoint) {
    return glyphs.getOrDefault(codePoint, box);
  }

  /** Whether the character lights the point of the digit before it, and takes no digit itself. */
  public boolean lightsPoint(DisplayKind kind, int codePoint) {
    return kind == DisplayKind.DIGITS
        && POINTS.indexOf(codePoint) >= 0
        && ownPoints.indexOf(codePoint) < 0;
  }
}
