package org.ledscript.dsl.internal.assets.fonts.formats;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.ledscript.dsl.internal.assets.c.CArray;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.io.BadFileException;

/** Picks the font among the arrays of a C file. */
final class CFonts {
  private CFonts() {}

  static boolean isDeclaredAsFont(CArray array) {
    return isGfx(array) || array.type().contains("fontType_t");
  }

  static Typeface read(List<CArray> arrays, FontOptions options) throws BadFileException {
    IntUnaryOperator codePoints = GlyphCodes.aboveAscii(options.charset());
    List<String> names = options.arrays();
    if (names.size() == 2) {
      return MaxFontReader.stacked(
          CArray.named(arrays, names.get(0)), CArray.named(arrays, names.get(1)), codePoints);
    }
    CArray font = names.isEmpty() ? onlyFont(arrays) : CArray.named(arrays, names.get(0));
    return isGfx(font)
        ? GfxFontReader.read(font, arrays, codePoints)
        : MaxFontReader.read(font, codePoints);
  }

  private static CArray onlyFont(List<CArray> arrays) throws BadFileException {
    List<CArray> fonts = arrays.stream().filter(CFonts::isDeclaredAsFont).toList();
    if (fonts.isEmpty() && arrays.size() > 1) {
      throw BadFileException.unreadable(
          "it declares no fontType_t or GFXfont, but holds " + CArray.names(arrays),
          "if one of those is an MD_MAX72XX font, name it after 'array'");
    }
    return CArray.only(fonts.isEmpty() ? arrays : fonts, "fonts");
  }

  private static boolean isGfx(CArray array) {
    return array.type().contains("GFXfont") && array.dimensions().isEmpty();
  }
}
