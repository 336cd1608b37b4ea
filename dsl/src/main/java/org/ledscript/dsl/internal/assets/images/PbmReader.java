package org.ledscript.dsl.internal.assets.images;

import java.util.BitSet;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Reads a portable bitmap, plain (P1) or raw (P4). A 1 is black, and so dark. */
final class PbmReader {
  private static final int LONGEST_NUMBER = 18;

  private final String data;
  private int position = "P1".length();

  private PbmReader(String data) {
    this.data = data;
  }

  /** Takes the file with one character for each byte. */
  static Bitmap read(String data) throws BadFileException {
    PbmReader reader = new PbmReader(data);
    long width = reader.number("width");
    long height = reader.number("height");
    ImageLimits.check(width, height, 1);
    return data.startsWith("P4")
        ? reader.raw((int) width, (int) height)
        : reader.plain((int) width, (int) height);
  }

  private Bitmap raw(int width, int height) throws BadFileException {
    skipComment();
    int start = position + 1;
    int stride = (width + 7) / 8;
    if (data.length() - start < stride * height) {
      throw cutShort(width, height);
    }
    return Bitmap.of(
        width, height, (x, y) -> (data.charAt(start + y * stride + x / 8) & 0x80 >> x % 8) == 0);
  }

  private Bitmap plain(int width, int height) throws BadFileException {
    BitSet white = new BitSet();
    for (int i = 0; i < width * height; i++) {
      skipBlanks();
      if (position == data.length()) {
        throw cutShort(width, height);
      }
      char dot = data.charAt(position++);
      if (dot != '0' && dot != '1') {
        throw ImageFiles.damaged("dot " + (i + 1) + " of the PBM is neither 0 nor 1");
      }
      white.set(i, dot == '0');
    }
    return Bitmap.of(width, height, (x, y) -> white.get(y * width + x));
  }

  private long number(String what) throws BadFileException {
    skipBlanks();
    int start = position;
    while (position < data.length()
        && data.charAt(position) >= '0'
        && data.charAt(position) <= '9') {
      position++;
    }
    if (position == start || position - start > LONGEST_NUMBER) {
      throw ImageFiles.damaged("the PBM header has no usable " + what);
    }
    return Long.parseLong(data, start, position, 10);
  }

  private void skipBlanks() {
    skipComment();
    while (position < data.length() && data.charAt(position) <= ' ') {
      position++;
      skipComment();
    }
  }

  private void skipComment() {
    if (data.startsWith("#", position)) {
      while (position < data.length() && "\r\n".indexOf(data.charAt(position)) < 0) {
        position++;
      }
    }
  }

  private static BadFileException cutShort(int width, int height) {
    return ImageFiles.damaged("the PBM ends before its " + width + " by " + height + " dots do");
  }
}
