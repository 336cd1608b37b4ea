package org.ledscript.dsl.internal.assets.fonts.truetype;

import java.nio.ByteBuffer;
import org.ledscript.dsl.internal.io.BadFileException;

/**
 * Refuses TrueType glyphs that are built from themselves, or from ever more copies of others.
 * FontBox would follow them without end.
 */
final class CompositeCheck {
  private static final int GLYPH_HEADER = 10;
  private static final int WORD_ARGUMENTS = 0x01;
  private static final int ONE_SCALE = 0x08;
  private static final int MORE_COMPONENTS = 0x20;
  private static final int TWO_SCALES = 0x40;
  private static final int MATRIX = 0x80;
  private static final int MOST_COMPONENTS = 256;
  private static final int MOST_POINTS = 16_384;
  private static final int IN_WORK = -1;

  private final ByteBuffer glyf;
  private final long[] offsets;
  private final int[] components;
  private final int[] points;
  private final int[] depths;

  private CompositeCheck(ByteBuffer glyf, long[] offsets) {
    this.glyf = glyf;
    this.offsets = offsets;
    components = new int[offsets.length - 1];
    points = new int[components.length];
    depths = new int[components.length];
  }

  static void check(ByteBuffer glyf, long[] offsets) throws BadFileException {
    CompositeCheck check = new CompositeCheck(glyf, offsets);
    for (int glyph = 0; glyph < offsets.length - 1; glyph++) {
      check.measure(glyph, 0);
    }
  }

  private void measure(int glyph, int level) throws BadFileException {
    if (depths[glyph] == IN_WORK) {
      throw TrueTypeReader.damaged("glyph " + glyph + " of the font is built from itself");
    }
    requireSmall(glyph, level);
    if (depths[glyph] > 0
        || offsets[glyph] == offsets[glyph + 1]
        || offsets[glyph] == glyf.limit()) {
      return;
    }
    int at = Math.toIntExact(offsets[glyph]) + GLYPH_HEADER;
    int contours = glyf.getShort(at - GLYPH_HEADER);
    points[glyph] = contours > 0 ? contours + glyf.getChar(at + 2 * contours - 2) : 0;
    depths[glyph] = IN_WORK;
    int depth = 0;
    for (int flags = contours < 0 ? MORE_COMPONENTS : 0;
        (flags & MORE_COMPONENTS) != 0;
        at += size(flags)) {
      flags = glyf.getChar(at);
      int part = glyf.getChar(at + 2);
      measure(part, level + 1);
      depth = Math.max(depth, depths[part]);
      components[glyph] += 1 + components[part];
      points[glyph] += points[part];
      requireSmall(glyph, depth);
    }
    depths[glyph] = depth + 1;
    requireSmall(glyph, depth);
  }

  private void requireSmall(int glyph, int depth) throws BadFileException {
    if (depth > TrueTypeReader.DEEPEST
        || components[glyph] > MOST_COMPONENTS
        || points[glyph] > MOST_POINTS) {
      throw TrueTypeReader.tooComplex(
          glyph, MOST_POINTS + " points, " + MOST_COMPONENTS + " components");
    }
  }

  private static int size(int flags) {
    int scales =
        (flags & ONE_SCALE) != 0
            ? 2
            : (flags & TWO_SCALES) != 0 ? 4 : (flags & MATRIX) != 0 ? 8 : 0;
    return ((flags & WORD_ARGUMENTS) != 0 ? 8 : 6) + scales;
  }
}
