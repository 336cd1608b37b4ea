package org.ledscript.dsl.internal.assets.fonts.formats;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.ledscript.dsl.internal.assets.c.CArray;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.assets.fonts.formats.BitmapGlyphs.Box;
import org.ledscript.dsl.internal.io.BadFileException;

/** Reads an Adafruit GFX font: a struct that names an array of bits and an array of glyphs. */
final class GfxFontReader {
  private static final int GLYPH_FIELDS = 6;
  private static final String REMEDY = "repair it, or convert the font again";

  private GfxFontReader() {}

  static Typeface read(CArray font, List<CArray> arrays, IntUnaryOperator codePoints)
      throws BadFileException {
    List<CArray.Item> fields = ((CArray.Group) font.value()).items();
    if (fields.size() < 4
        || !(fields.get(0) instanceof CArray.Symbol bitmapName)
        || !(fields.get(1) instanceof CArray.Symbol glyphsName)
        || !(fields.get(2) instanceof CArray.Whole first)
        || !(fields.get(3) instanceof CArray.Whole last)
        || first.value() < 0
        || first.value() > last.value()
        || last.value() > Character.MAX_CODE_POINT) {
      throw font.fault("is not of the form {bitmap, glyphs, first, last, yAdvance}", REMEDY);
    }
    byte[] bits = part(arrays, bitmapName, font).bytes();
    CArray table = part(arrays, glyphsName, font);
    int[] numbers = Arrays.stream(table.numbers()).mapToInt(Ints::saturatedCast).toArray();
    int count = (int) (last.value() - first.value() + 1);
    if (numbers.length < count * GLYPH_FIELDS) {
      throw table.fault(
          "has " + numbers.length / GLYPH_FIELDS + " glyphs, but the font needs " + count, REMEDY);
    }
    BitmapGlyphs glyphs = new BitmapGlyphs();
    for (int i = 0; i < count; i++) {
      int code = (int) first.value() + i;
      int at = i * GLYPH_FIELDS;
      int offset = numbers[at];
      int advance = numbers[at + 3];
      Box box = new Box(numbers[at + 1], numbers[at + 2], numbers[at + 4], numbers[at + 5]);
      long dots = (long) box.width() * box.height();
      if ((offset | advance | box.width() | box.height()) < 0
          || (dots > 0 && offset + (dots + 7) / 8 > bits.length)) {
        throw table.fault("puts the glyph of code " + code + " outside the bitmap", REMEDY);
      }
      // Converters fill the gaps between the codes that they were asked for with zeros.
      if (advance > 0 || dots > 0) {
        glyphs.add(
            codePoints.applyAsInt(code),
            advance,
            box,
            BitmapGlyphs.rows(bits, offset, box.width()));
      }
    }
    return glyphs.typeface(glyphs.litRows(), 0, false);
  }

  private static CArray part(List<CArray> arrays, CArray.Symbol name, CArray font)
      throws BadFileException {
    return arrays.stream()
        .filter(array -> array.name().equals(name.text()))
        .findFirst()
        .orElseThrow(
            () ->
                font.fault(
                    "needs " + name.shown() + ", which is not in the file",
                    "copy it into the file"));
  }
}
