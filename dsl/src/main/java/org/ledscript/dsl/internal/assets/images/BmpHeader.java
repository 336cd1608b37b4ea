package org.ledscript.dsl.internal.assets.images;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.ledscript.dsl.internal.io.BadFileException;

/** Checks the fields of a BMP by which ImageIO would allocate memory without looking. */
final class BmpHeader {
  private static final int PIXEL_OFFSET = 10;
  private static final int HEADER_SIZE = 14;
  private static final int COMPRESSION = 30;
  private static final int PIXEL_BYTES = 34;
  private static final int OS2_HEADER_SIZE = 12;
  private static final int BIT_FIELDS = 3;

  private BmpHeader() {}

  static void check(byte[] bytes) throws BadFileException {
    ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    boolean windows = header.getInt(HEADER_SIZE) != OS2_HEADER_SIZE;
    if (Integer.toUnsignedLong(header.getInt(PIXEL_OFFSET)) > bytes.length
        || (windows && Integer.toUnsignedLong(header.getInt(PIXEL_BYTES)) > bytes.length)) {
      throw ImageFiles.damaged("the BMP data is cut short");
    }
    if (windows && header.getInt(COMPRESSION) > BIT_FIELDS) {
      throw ImageFiles.damaged("the BMP wraps an image in another format");
    }
  }
}
