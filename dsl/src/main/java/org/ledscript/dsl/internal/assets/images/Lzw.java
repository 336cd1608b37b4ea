package org.ledscript.dsl.internal.assets.images;

import org.ledscript.dsl.internal.io.BadFileException;

/** Unpacks a GIF's colour indices. Each code beyond the plain ones repeats earlier output. */
final class Lzw {
  private static final int LONGEST_CODE = 12;

  private Lzw() {}

  static byte[] decode(byte[] data, int indexBits, int count) throws BadFileException {
    if (indexBits < 1 || indexBits > Byte.SIZE) {
      throw damaged();
    }
    int clear = 1 << indexBits;
    int[] starts = new int[1 << LONGEST_CODE];
    int[] lengths = new int[1 << LONGEST_CODE];
    byte[] out = new byte[count];
    int written = 0;
    int known = clear + 2;
    int codeBits = indexBits + 1;
    int position = 0;
    while (written < count) {
      int code = bits(data, position, codeBits);
      position += codeBits;
      if (code == clear) {
        known = clear + 2;
        codeBits = indexBits + 1;
        continue;
      }
      if (code == clear + 1 || code >= known) {
        throw damaged();
      }
      int start = written;
      int length = code < clear ? 1 : lengths[code];
      for (int i = 0; i < length && written < count; i++) {
        out[written++] = code < clear ? (byte) code : out[starts[code] + i];
      }
      // The next code stands for this run and the index after it, which is not yet written.
      if (known < starts.length) {
        starts[known] = start;
        lengths[known] = length + 1;
        codeBits += known >= 1 << codeBits ? 1 : 0;
        known++;
      }
    }
    return out;
  }

  private static int bits(byte[] data, int position, int count) throws BadFileException {
    if (position + count > data.length * Byte.SIZE) {
      throw damaged();
    }
    int value = 0;
    for (int i = (position + count - 1) / Byte.SIZE; i >= position / Byte.SIZE; i--) {
      value = value << Byte.SIZE | data[i] & 0xFF;
    }
    return value >> position % Byte.SIZE & (1 << count) - 1;
  }

  private static BadFileException damaged() {
    return ImageFiles.damaged("the GIF's pixels are damaged or cut short");
  }
}
