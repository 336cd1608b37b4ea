package org.ledscript.dsl.internal.assets.fonts.formats;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.ledscript.dsl.internal.assets.c.CArray;
import org.ledscript.dsl.internal.assets.fonts.LineExtent;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.assets.fonts.formats.BitmapGlyphs.Box;
import org.ledscript.dsl.internal.io.BadFileException;

/**
 * Reads a font of MD_MAX72XX and MD_Parola: for each code a width, then that many columns with bit
 * 0 at the top. From version 1 on, a header gives the first and last code and the height.
 */
final class MaxFontReader {
  private static final int ROWS = 8;
  private static final int SPACING = 1;
  private static final int UPPER_HALVES = 128;
  private static final String REMEDY = "repair it, or choose another with 'array'";

  private final Map<Integer, byte[]> columns = new TreeMap<>();
  private int height = ROWS;

  private MaxFontReader(CArray array) throws BadFileException {
    ByteBuffer in = ByteBuffer.wrap(array.bytes());
    int code = 0;
    int last = 0xFF;
    try {
      boolean headed = in.hasRemaining() && in.get(0) == 'F';
      if (headed) {
        int version = in.getChar() & 0xFF;
        if (version != 1 && version != 2) {
          throw array.fault("is an MD_MAX72XX font of version " + version + ", not 1 or 2", REMEDY);
        }
        code = version == 1 ? in.get() & 0xFF : in.getChar();
        last = version == 1 ? in.get() & 0xFF : in.getChar();
        int stated = in.get() & 0xFF;
        height = stated == 0 ? ROWS : Math.min(ROWS, stated);
      }
      // Without a header, a font of a few symbols often just stops.
      for (; code <= last && (headed || in.hasRemaining()); code++) {
        byte[] glyph = new byte[in.get() & 0xFF];
        in.get(glyph);
        if (glyph.length > 0) {
          columns.put(code, glyph);
        }
      }
    } catch (BufferUnderflowException e) {
      throw array.fault(
          "is not a whole MD_MAX72XX font: it ends at code " + code + " of " + last, REMEDY);
    }
    if (columns.isEmpty()) {
      throw array.fault("has no glyphs as an MD_MAX72XX font", REMEDY);
    }
    while (in.hasRemaining()) {
      if (in.get() != 0) {
        throw array.fault(
            "is not an MD_MAX72XX font: it goes on after its last code, " + last, REMEDY);
      }
    }
  }

  static Typeface read(CArray array, IntUnaryOperator codePoints) throws BadFileException {
    MaxFontReader font = new MaxFontReader(array);
    return typeface(font.columns, Map.of(), font.height, codePoints);
  }

  /** If the two are one array, it has each upper half at the code plus 128. */
  static Typeface stacked(CArray upper, CArray lower, IntUnaryOperator codePoints)
      throws BadFileException {
    Map<Integer, byte[]> top = new MaxFontReader(upper).columns;
    Map<Integer, byte[]> bottom = new MaxFontReader(lower).columns;
    if (upper.name().equals(lower.name())) {
      top.clear();
      for (int code = 0; code < UPPER_HALVES; code++) {
        byte[] half = bottom.remove(code + UPPER_HALVES);
        if (half != null) {
          top.put(code, half);
        }
      }
    }
    return typeface(top, bottom, 2 * ROWS, codePoints);
  }

  private static Typeface typeface(
      Map<Integer, byte[]> top,
      Map<Integer, byte[]> bottom,
      int height,
      IntUnaryOperator codePoints)
      throws BadFileException {
    BitmapGlyphs glyphs = new BitmapGlyphs();
    Set<Integer> codes = new TreeSet<>(top.keySet());
    codes.addAll(bottom.keySet());
    for (int code : codes) {
      byte[][] halves = {
        top.getOrDefault(code, new byte[0]), bottom.getOrDefault(code, new byte[0])
      };
      int width = Math.max(halves[0].length, halves[1].length);
      glyphs.add(
          codePoints.applyAsInt(code),
          width,
          new Box(width, Math.max(ROWS, height), 0, 0),
          (x, y) -> x < halves[y / ROWS].length && (halves[y / ROWS][x] >> y % ROWS & 1) != 0);
    }
    return glyphs.typeface(new LineExtent(0, height), SPACING, false);
  }
}
