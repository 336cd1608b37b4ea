package org.ledscript.dsl.internal.assets.fonts.truetype;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ledscript.dsl.internal.assets.fonts.GlyphShape;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.runtime.internal.model.program.Bitmap;

/**
 * The bitmaps that a font holds for one size, in the tables EBLC and EBDT, or in bloc and bdat,
 * which are Apple's names for them. FontBox does not read these.
 */
final class BitmapStrike implements NumberedGlyphs {
  private static final int STRIKE_SIZE = 48;
  private static final int STRIKE_EM = 45;
  private static final int STRIKE_DEPTH = 46;
  private static final int MOST_STRIKES = 256;
  private static final int SMALL_METRICS = 5;
  private static final int BIG_METRICS = 8;

  /** Both kinds of metrics start with the height, width, left, top and advance. */
  private record Place(ByteBuffer metrics, ByteBuffer bits, boolean padded) {}

  private final ByteBuffer index;
  private final ByteBuffer data;
  private final Map<Integer, Place> places = new HashMap<>();
  private int budget;

  BitmapStrike(FontTables tables, int size, int glyphCount) throws BadFileException {
    index = tables.get(tables.has("EBLC") ? "EBLC" : "bloc");
    data = tables.get(tables.has("EBLC") ? "EBDT" : "bdat");
    budget = glyphCount;
    int strike = strikeOf(size);
    int ranges = index.getInt(strike);
    for (int i = 0; i < index.getInt(strike + 8); i++) {
      int range = ranges + 8 * i;
      readRange(index.getChar(range), index.getChar(range + 2), ranges + index.getInt(range + 4));
    }
  }

  static boolean isIn(FontTables tables) {
    return tables.has("EBLC") || tables.has("bloc");
  }

  @Override
  public int advance(int glyph) {
    Place place = places.get(glyph);
    return place == null ? -1 : place.metrics.get(4) & 0xFF;
  }

  @Override
  public GlyphShape shape(int glyph) throws BadFileException {
    Place place = Objects.requireNonNull(places.get(glyph));
    int height = place.metrics.get(0) & 0xFF;
    int width = place.metrics.get(1) & 0xFF;
    int stride = place.padded ? (width + 7) / 8 * 8 : width;
    if (stride * height > 8 * place.bits.limit()) {
      throw TrueTypeReader.damaged("glyph " + glyph + " of the font is damaged");
    }
    return new GlyphShape(
        advance(glyph),
        place.metrics.get(2),
        -place.metrics.get(3),
        Bitmap.of(
            width,
            height,
            (x, y) -> (place.bits.get((y * stride + x) / 8) & 0x80 >> (y * stride + x) % 8) != 0));
  }

  private int strikeOf(int size) throws BadFileException {
    SortedMap<Integer, Integer> strikes = new TreeMap<>();
    for (int i = 0; i < Math.min(MOST_STRIKES, index.getInt(4)); i++) {
      int strike = 8 + STRIKE_SIZE * i;
      if (index.get(strike + STRIKE_DEPTH) == 1) {
        strikes.put(index.get(strike + STRIKE_EM) & 0xFF, strike);
      }
    }
    Integer strike = strikes.get(size);
    if (strikes.isEmpty()) {
      throw TrueTypeReader.unsupported("the font has only grey bitmaps");
    } else if (strike == null) {
      throw BadFileException.unreadable(
          "the font has no outlines, and bitmaps only of size "
              + strikes.keySet().stream().map(String::valueOf).collect(Collectors.joining(", ")),
          "choose one, as with 'size " + strikes.firstKey() + "'");
    }
    return strike;
  }

  /**
   * Formats 1 and 3 list offsets, 4 lists glyphs with offsets, and 2 and 5 have glyphs of one size.
   */
  private void readRange(int first, int last, int at) throws BadFileException {
    int format = index.getChar(at);
    int count =
        format == 4 ? index.getInt(at + 8) : format == 5 ? index.getInt(at + 20) : last - first + 1;
    // No glyph is in two ranges.
    budget -= Objects.checkIndex(count, budget + 1);
    for (int i = 0; i < count; i++) {
      switch (format) {
        case 1 -> place(first + i, at, index.getInt(at + 8 + 4 * i), index.getInt(at + 12 + 4 * i));
        case 3 ->
            place(first + i, at, index.getChar(at + 8 + 2 * i), index.getChar(at + 10 + 2 * i));
        case 4 ->
            place(
                index.getChar(at + 12 + 4 * i),
                at,
                index.getChar(at + 14 + 4 * i),
                index.getChar(at + 18 + 4 * i));
        case 2, 5 -> {
          int size = index.getInt(at + 8);
          place(
              format == 2 ? first + i : index.getChar(at + 24 + 2 * i),
              at,
              i * size,
              (i + 1) * size);
        }
        default ->
            throw TrueTypeReader.unsupported("the font's bitmaps have the index format " + format);
      }
    }
  }

  private void place(int glyph, int range, int start, int end) throws BadFileException {
    if (start == end) {
      return;
    }
    ByteBuffer image = data.slice(index.getInt(range + 4) + start, end - start);
    int format = index.getChar(range + 2);
    int skipped =
        switch (format) {
          case 1, 2 -> SMALL_METRICS;
          case 5 -> 0;
          case 6, 7 -> BIG_METRICS;
          default ->
              throw TrueTypeReader.unsupported(
                  "the font's bitmaps have the image format " + format);
        };
    places.put(
        glyph,
        new Place(
            skipped == 0 ? index.slice(range + 12, BIG_METRICS) : image,
            image.slice(skipped, image.limit() - skipped),
            format == 1 || format == 6));
  }
}
