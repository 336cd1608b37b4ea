package org.ledscript.runtime.internal.model.program;

import java.util.Map;

/**
 * A font, resolved for one kind of display and cut down to what one content can show. On digits
 * every glyph is 1 by 8 pixels and on characters 5 by 8, both with no spacing.
 *
 * @param height of the line, in pixels
 * @param spacing blank pixel columns between two glyphs or images
 * @param glyphs by code point
 * @param box stands for a character that a text input does not cover
 */
public record Face(String name, int height, int spacing, Map<Integer, Glyph> glyphs, Glyph box) {
  public Face {
    glyphs = Map.copyOf(glyphs);
  }

  public Glyph glyph(int codePoint) {
    return glyphs.getOrDefault(codePoint, box);
  }
}
