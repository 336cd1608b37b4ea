package org.ledscript.runtime.internal.model.program;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable black-and-white picture. Everything outside it is dark. */
public final class Bitmap {
  private final int width;
  private final int height;
  private final BitSet lit;

  /** Says which pixels of a new bitmap are lit. */
  @FunctionalInterface
  public interface Pixels {
    boolean lit(int x, int y);
  }

  private Bitmap(int width, int height, BitSet lit) {
    this.width = width;
    this.height = height;
    this.lit = lit;
  }

  public static Bitmap of(int width, int height, Pixels pixels) {
    BitSet lit = new BitSet();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (pixels.lit(x, y)) {
          lit.set(y * width + x);
        }
      }
    }
    return new Bitmap(width, height, lit);
  }

  /** From bits in the order of {@link BitSet#valueOf(long[])}, row after row. */
  public static Bitmap ofBits(int width, int height, long[] bits) {
    return new Bitmap(width, height, BitSet.valueOf(bits));
  }

  public static Bitmap dark(int width, int height) {
    return new Bitmap(width, height, new BitSet());
  }

  /** Reads rows of equal length in which {@code #} is lit. */
  public static Bitmap ofRows(List<String> rows) {
    int width = rows.isEmpty() ? 0 : rows.get(0).length();
    return of(width, rows.size(), (x, y) -> rows.get(y).charAt(x) == '#');
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public boolean lit(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height && lit.get(y * width + x);
  }

  /** The first lit column of row y from x on, or else the width. */
  public int nextLit(int x, int y) {
    int at = lit.nextSetBit(y * width + x);
    return at < 0 ? width : Math.min(width, at - y * width);
  }

  /** The eight pixels from x, top downward, with the first in bit 0. */
  public int column(int x, int top) {
    int bits = 0;
    for (int row = 0; row < 8; row++) {
      bits |= lit(x, top + row) ? 1 << row : 0;
    }
    return bits;
  }

  public int litCount() {
    return lit.cardinality();
  }

  /** The rows from the top, with {@code #} for lit and {@code .} for dark. */
  public List<String> rows() {
    // Bytes, as strings are copied from them without conversion.
    byte[] dots = new byte[width * height];
    Arrays.fill(dots, (byte) '.');
    for (int at = lit.nextSetBit(0); at >= 0; at = lit.nextSetBit(at + 1)) {
      dots[at] = '#';
    }
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < height; y++) {
      rows.add(new String(dots, y * width, width, StandardCharsets.ISO_8859_1));
    }
    return rows;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bitmap that
        && width == that.width
        && height == that.height
        && lit.equals(that.lit);
  }

  @Override
  public int hashCode() {
    return Objects.hash(width, height, lit);
  }

  @Override
  public String toString() {
    return String.join("\n", rows());
  }
}
