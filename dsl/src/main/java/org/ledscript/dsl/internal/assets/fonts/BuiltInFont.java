package org.ledscript.dsl.internal.assets.fonts;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.ledscript.runtime.internal.model.program.Bitmap;

/**
 * The built-in fonts. Their files are Ledscript, but parsing them with Xtext would slow every
 * command, so this reads just the layout that the formatter gives them. A test holds the two in
 * agreement.
 */
public enum BuiltInFont {
  STANDARD(7),
  SMALL(5),
  NARROW(7),
  TALL(8);

  private static final int SPACING = 1;
  private static final String GLYPH = "glyph \"";
  private static final String SEGMENTS = "\" segments \"";
  private static final Map<BuiltInFont, Typeface> LOADED = new EnumMap<>(BuiltInFont.class);

  private final int height;

  BuiltInFont(int height) {
    this.height = height;
  }

  public static BuiltInFont named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** The name as scripts write it. */
  public String text() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** All have the 7-segment shapes of the standard font. */
  public Typeface typeface() {
    synchronized (LOADED) {
      Map<Integer, Integer> shared = this == STANDARD ? Map.of() : STANDARD.typeface().segments();
      return LOADED.computeIfAbsent(this, font -> read(source(), new HashMap<>(shared)));
    }
  }

  /** The text of the font's file. */
  String source() {
    try (InputStream in = BuiltInFont.class.getResourceAsStream(text() + ".led")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Typeface read(String source, Map<Integer, Integer> segments) {
    Map<Integer, GlyphSource.Entry> dots = new HashMap<>();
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
        while (rows.size() < height) {
          int start = source.indexOf('|', at) + 1;
          at = source.indexOf('|', start) + 1;
          rows.add(source.substring(start, at - 1));
        }
        dots.put(codePoint, GlyphSource.Entry.of(GlyphShape.of(Bitmap.ofRows(rows))));
      }
    }
    return new Typeface(height, SPACING, GlyphSource.of(dots), segments, false);
  }
}
