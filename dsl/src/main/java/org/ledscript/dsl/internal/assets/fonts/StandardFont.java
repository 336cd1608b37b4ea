package org.ledscript.dsl.internal.assets.fonts;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ledscript.runtime.internal.model.program.Bitmap;

/**
 * The built-in font. Its file is Ledscript, but parsing it with Xtext would slow every command, so
 * this reads just the layout that the formatter gives it. A test holds the two in agreement.
 */
public final class StandardFont {
  public static final String NAME = "standard";

  private static final int HEIGHT = 7;
  private static final int SPACING = 1;
  private static final String GLYPH = "glyph \"";
  private static final String SEGMENTS = "\" segments \"";
  private static final Typeface TYPEFACE = read(source());

  private StandardFont() {}

  public static Typeface typeface() {
    return TYPEFACE;
  }

  /** The text of the font's file. */
  public static String source() {
    try (InputStream in = StandardFont.class.getResourceAsStream("standard.led")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Typeface read(String source) {
    Map<Integer, GlyphSource.Entry> dots = new HashMap<>();
    Map<Integer, Integer> segments = new HashMap<>();
    for (int at = source.indexOf(GLYPH); at >= 0; at = source.indexOf(GLYPH, at)) {
      at += GLYPH.length();
      int codePoint = source.charAt(at++);
      if (codePoint == '\\' && source.charAt(at) == 'u') {
        codePoint = Integer.parseInt(source, at + 1, at + 5, 16);
        at += 5;
      } else if (codePoint == '\\') {
        codePoint = source.charAt(at++);
      }
      if (source.startsWith(SEGMENTS, at)) {
        at += SEGMENTS.length();
        segments.put(
            codePoint, Typeface.segmentBits(source.substring(at, source.indexOf('"', at))));
      } else {
        List<String> rows = new ArrayList<>();
        while (rows.size() < HEIGHT) {
          int start = source.indexOf('|', at) + 1;
          at = source.indexOf('|', start) + 1;
          rows.add(source.substring(start, at - 1));
        }
        dots.put(codePoint, GlyphSource.Entry.of(GlyphShape.of(Bitmap.ofRows(rows))));
      }
    }
    return new Typeface(HEIGHT, SPACING, GlyphSource.of(dots), segments, false);
  }
}
