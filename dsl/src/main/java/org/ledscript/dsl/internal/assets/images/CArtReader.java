package org.ledscript.dsl.internal.assets.images;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.assets.c.CArray;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.runtime.internal.model.program.Bitmap;

/**
 * Reads pictures from a C array, as the online matrix editors and MD_Parola's sprites have them.
 */
final class CArtReader {
  private static final int SIDE = 8;
  private static final Set<String> BYTE_TYPES = Set.of("uint8_t", "int8_t", "byte", "char");

  private CArtReader() {}

  static List<Bitmap> read(List<CArray> arrays, ImageOptions options) throws BadFileException {
    String name = options.array();
    CArray array = name == null ? onlyArt(arrays) : CArray.named(arrays, name);
    int columns = options.columns();
    if (isWide(array) && columns == 0) {
      long[] numbers = array.numbers();
      return frames(SIDE, numbers.length, i -> (x, y) -> (numbers[i] >>> (SIDE * y + x) & 1) != 0);
    }
    byte[] bytes = array.bytes();
    int size = columns == 0 ? SIDE : columns;
    if (bytes.length == 0 || bytes.length % size != 0) {
      throw array.fault(
          "has " + bytes.length + " bytes, which are not whole frames of " + size,
          "if its bytes are columns, give a frame's width after 'columns'");
    }
    return frames(
        size,
        bytes.length / size,
        i ->
            columns == 0
                ? (x, y) -> (bytes[i * size + y] & 0x80 >> x) != 0
                : (x, y) -> (bytes[i * size + x] >> y & 1) != 0);
  }

  private static List<Bitmap> frames(int width, int count, IntFunction<Bitmap.Pixels> frame)
      throws BadFileException {
    ImageLimits.check(width, count == 0 ? 0 : SIDE, count);
    return IntStream.range(0, count).mapToObj(i -> Bitmap.of(width, SIDE, frame.apply(i))).toList();
  }

  private static CArray onlyArt(List<CArray> arrays) throws BadFileException {
    List<CArray> art =
        arrays.stream()
            .filter(
                array ->
                    isWide(array)
                        || (!Collections.disjoint(array.type(), BYTE_TYPES)
                            && !array.type().contains("*")))
            .toList();
    if (art.isEmpty()) {
      throw BadFileException.unreadable(
          "it has no array of bytes or 64-bit numbers, but holds " + CArray.names(arrays),
          "if one of those is the picture, name it after 'array'; a font needs 'font NAME from'");
    }
    return CArray.only(art, "arrays");
  }

  private static boolean isWide(CArray array) {
    return array.type().stream().anyMatch(word -> word.equals("long") || word.endsWith("int64_t"));
  }
}
