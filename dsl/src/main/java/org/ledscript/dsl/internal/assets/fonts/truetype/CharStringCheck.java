package org.ledscript.dsl.internal.assets.fonts.truetype;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.fontbox.cff.CFFCIDFont;
import org.apache.fontbox.cff.CFFFont;
import org.apache.fontbox.cff.CFFStandardEncoding;
import org.apache.fontbox.cff.CFFType1Font;
import org.ledscript.dsl.internal.io.BadFileException;

/**
 * Refuses a PostScript glyph whose subroutines call themselves or multiply, and one that is built
 * from itself as an accented letter. FontBox would follow them without end.
 */
final class CharStringCheck {
  private static final int MOST_STEPS = 65_536;
  private static final int CALL_LOCAL = 10;
  private static final int RETURN = 11;
  private static final int ESCAPE = 12;
  private static final int END = 14;
  private static final int SHORT = 28;
  private static final int CALL_GLOBAL = 29;
  private static final int FIRST_NUMBER = 32;
  private static final Set<Integer> STEMS = Set.of(1, 3, 18, 23);
  private static final Set<Integer> MASKS = Set.of(19, 20);

  private final CFFFont font;
  private final int glyph;
  private final boolean isPart;
  private final List<byte[]> locals;
  private final List<Integer> operands = new ArrayList<>();
  private int stems;
  private int steps;

  private CharStringCheck(CFFFont font, int glyph, boolean isPart) {
    this.font = font;
    this.glyph = glyph;
    this.isPart = isPart;
    Map<String, Object> dictionary =
        font instanceof CFFCIDFont keyed
            ? keyed.getPrivDicts().get(keyed.getFdSelect().getFDIndex(glyph))
            : ((CFFType1Font) font).getPrivateDict();
    locals = dictionary.get("Subrs") instanceof byte[][] found ? Arrays.asList(found) : List.of();
  }

  static void check(CFFFont font, int glyph) throws BadFileException {
    new CharStringCheck(font, glyph, false).run(font.getCharStringBytes().get(glyph), 0);
  }

  private void run(byte[] code, int depth) throws BadFileException {
    ByteBuffer in = ByteBuffer.wrap(code);
    while (in.hasRemaining()) {
      if (depth > TrueTypeReader.DEEPEST || ++steps > MOST_STEPS) {
        throw TrueTypeReader.tooComplex(glyph, MOST_STEPS + " steps");
      }
      int first = in.get() & 0xFF;
      if (first == SHORT || first >= FIRST_NUMBER) {
        operands.add(number(first, in));
      } else if (first == CALL_LOCAL || first == CALL_GLOBAL) {
        List<byte[]> routines = first == CALL_LOCAL ? locals : font.getGlobalSubrIndex();
        int bias = routines.size() < 1240 ? 107 : routines.size() < 33_900 ? 1131 : 32_768;
        run(routines.get(bias + operands.remove(operands.size() - 1)), depth + 1);
      } else if (first != RETURN || depth == 0 || in.hasRemaining()) {
        operator(first, in);
      }
    }
  }

  private void operator(int operator, ByteBuffer in) throws BadFileException {
    if (STEMS.contains(operator) || MASKS.contains(operator)) {
      stems += operands.size() / 2;
    }
    in.position(
        in.position() + (MASKS.contains(operator) ? (stems + 7) / 8 : operator == ESCAPE ? 1 : 0));
    if (operator == END && operands.size() >= 4) {
      if (isPart || !(font instanceof CFFType1Font named)) {
        throw TrueTypeReader.damaged(
            "glyph " + glyph + " of the font is built from itself or from an accented one");
      }
      for (int code : operands.subList(operands.size() - 2, operands.size())) {
        int part = named.nameToGID(CFFStandardEncoding.getInstance().getName(code));
        CharStringCheck check = new CharStringCheck(font, part, true);
        check.run(font.getCharStringBytes().get(part), 0);
        steps += check.steps;
      }
    }
    operands.clear();
  }

  /** Of a fraction, the whole part. */
  private static int number(int first, ByteBuffer in) {
    if (first == SHORT) {
      return in.getShort();
    } else if (first < 247) {
      return first - 139;
    } else if (first < 251) {
      return (first - 247) * 256 + (in.get() & 0xFF) + 108;
    }
    return first < 255 ? -(first - 251) * 256 - (in.get() & 0xFF) - 108 : in.getInt() >> 16;
  }
}
