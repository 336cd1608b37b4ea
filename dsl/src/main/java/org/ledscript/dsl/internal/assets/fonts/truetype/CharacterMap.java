package org.ledscript.dsl.internal.assets.fonts.truetype;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.ledscript.dsl.internal.io.BadFileException;

/**
 * The glyph of each character, from a font's cmap table. FontBox's reader goes through overlapping
 * ranges one by one, which a few kilobytes can make last for minutes.
 */
final class CharacterMap {
  /** Platform and encoding, best first: all of Unicode, its first plane, symbols, and Mac Roman. */
  private static final List<Integer> ENCODINGS =
      List.of(0x3000A, 0x00004, 0x30001, 0x00003, 0x00002, 0x00001, 0x00000, 0x30000, 0x10000);

  private static final int SYMBOLS = 0x30000;
  private static final int MAC_ROMAN = 0x10000;
  private static final int SYMBOL_AREA = 0xF000;

  private final char[] glyphs = new char[Character.MAX_CODE_POINT + 1];
  private final int glyphCount;
  private int next;

  CharacterMap(ByteBuffer table, int glyphCount) throws BadFileException {
    this.glyphCount = glyphCount;
    Map<Integer, Integer> offsets = new HashMap<>();
    for (int i = 0; i < table.getChar(2); i++) {
      offsets.put(table.getInt(4 + 8 * i), table.getInt(8 + 8 * i));
    }
    int encoding =
        ENCODINGS.stream()
            .filter(offsets::containsKey)
            .findFirst()
            .orElseThrow(IndexOutOfBoundsException::new);
    int offset = offsets.getOrDefault(encoding, 0);
    read(table.slice(offset, table.limit() - offset));
    for (int code = 0; code <= 0xFF; code++) {
      if (encoding == SYMBOLS && glyphs[code] == 0) {
        glyphs[code] = glyphs[SYMBOL_AREA + code];
      } else if (encoding == MAC_ROMAN && code >= 0x80) {
        glyphs[code] = 0;
      }
    }
  }

  /** 0 if the font lacks it. */
  int glyph(int codePoint) {
    return glyphs[codePoint];
  }

  private void read(ByteBuffer in) throws BadFileException {
    int format = in.getChar(0);
    switch (format) {
      case 0 -> map(0, 0xFF, code -> in.get(6 + code) & 0xFF);
      case 4 -> readSegments(in);
      case 6 -> {
        int first = in.getChar(6);
        map(first, first + in.getChar(8) - 1, code -> in.getChar(10 + 2 * (code - first)));
      }
      case 12 -> {
        for (int i = 0; i < in.getInt(12); i++) {
          int first = in.getInt(16 + 12 * i);
          int glyph = in.getInt(24 + 12 * i);
          map(first, in.getInt(20 + 12 * i), code -> glyph + code - first);
        }
      }
      default ->
          throw TrueTypeReader.damaged("the font's character map has the rare format " + format);
    }
  }

  private void readSegments(ByteBuffer in) {
    int size = in.getChar(6);
    for (int at = 14; at < 14 + size; at += 2) {
      int first = in.getChar(at + size + 2);
      int delta = in.getChar(at + 2 * size + 2);
      int link = at + 3 * size + 2;
      int distance = in.getChar(link);
      // The closing segment, for U+FFFF, often points nowhere.
      map(
          first,
          Math.min(0xFFFE, in.getChar(at)),
          code -> {
            int glyph = distance == 0 ? code : in.getChar(link + distance + 2 * (code - first));
            return distance != 0 && glyph == 0 ? 0 : (glyph + delta) & 0xFFFF;
          });
    }
  }

  /** Ranges rise, so each code is visited once. */
  private void map(int first, int last, IntUnaryOperator glyphOf) {
    for (next = Math.max(next, first); next <= Math.min(last, Character.MAX_CODE_POINT); next++) {
      int glyph = glyphOf.applyAsInt(next);
      glyphs[next] = (char) (glyph > 0 && glyph < glyphCount ? glyph : 0);
    }
  }
}
