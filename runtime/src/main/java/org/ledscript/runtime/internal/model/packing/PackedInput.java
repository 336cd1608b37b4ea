package org.ledscript.runtime.internal.model.packing;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** The numbers, texts and bitmaps that every version of the packed form is made of. */
final class PackedInput {
  private final ByteBuffer in;

  PackedInput(byte[] bytes) {
    in = ByteBuffer.wrap(bytes);
  }

  /** Seven bits a byte, lowest first, with the sign in bit 0. */
  long number() {
    long folded = 0;
    for (int shift = 0, next = 0x80; (next & 0x80) != 0; shift += 7) {
      next = in.get();
      folded |= (long) (next & 0x7F) << shift;
    }
    return folded >>> 1 ^ -(folded & 1);
  }

  int whole() {
    return (int) number();
  }

  boolean flag() {
    return number() != 0;
  }

  double real() {
    return Double.longBitsToDouble(number());
  }

  String text() {
    StringBuilder text = new StringBuilder();
    for (int left = whole(); left > 0; left--) {
      text.append((char) number());
    }
    return text.toString();
  }

  Bitmap bitmap() {
    int width = whole();
    int height = whole();
    byte[] columns = new byte[(height + 7) / 8 * width];
    in.get(columns);
    return Bitmap.of(width, height, (x, y) -> (columns[y / 8 * width + x] >> y % 8 & 1) != 0);
  }

  <T> List<T> list(Supplier<T> item) {
    List<T> list = new ArrayList<>();
    for (int left = whole(); left > 0; left--) {
      list.add(item.get());
    }
    return List.copyOf(list);
  }
}
