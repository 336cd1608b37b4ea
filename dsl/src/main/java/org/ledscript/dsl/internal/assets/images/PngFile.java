package org.ledscript.dsl.internal.assets.images;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.ledscript.dsl.internal.io.BadFileException;

/**
 * A PNG's chunks. ImageIO unpacks the pixels, but misses the transparent colour of a grey image of
 * fewer than 8 bits, so that is applied here.
 */
final class PngFile {
  private static final int SIGNATURE_LENGTH = 8;
  private static final int HEADER_LENGTH = 13;
  private static final int CHUNK_OVERHEAD = 12;
  private static final int BIT_DEPTH = 8;
  private static final int COLOUR_TYPE = 9;
  private static final int GREY = 0;
  private static final int RGB = 2;
  private static final int PALETTE = 3;

  private final byte[] bytes;
  private final byte[] header;
  private byte[] palette = {};
  private byte[] transparency = {};

  /** Is given each chunk in turn. */
  @FunctionalInterface
  interface ChunkVisitor {
    void visit(String type, byte[] data) throws BadFileException;
  }

  PngFile(byte[] bytes) throws BadFileException {
    this.bytes = bytes;
    int start = SIGNATURE_LENGTH + 2 * Integer.BYTES;
    if (bytes.length < start + HEADER_LENGTH || !type(SIGNATURE_LENGTH).equals("IHDR")) {
      throw ImageFiles.damaged("the PNG data is damaged or cut short");
    }
    header = Arrays.copyOfRange(bytes, start, start + HEADER_LENGTH);
    ImageLimits.check(width(), height(), 1);
    visit(
        (type, data) -> {
          palette = type.equals("PLTE") && palette.length == 0 ? data : palette;
          transparency = type.equals("tRNS") ? data : transparency;
        });
  }

  int width() {
    return ByteBuffer.wrap(header).getInt();
  }

  int height() {
    return ByteBuffer.wrap(header).getInt(Integer.BYTES);
  }

  /** Of a chunk that is cut short, it gives what there is. Returns whether none was. */
  boolean visit(ChunkVisitor visitor) throws BadFileException {
    long at = SIGNATURE_LENGTH;
    while (at + 2 * Integer.BYTES <= bytes.length && !type((int) at).equals("IEND")) {
      long length = Integer.toUnsignedLong(ByteBuffer.wrap(bytes).getInt((int) at));
      int start = (int) at + 2 * Integer.BYTES;
      visitor.visit(
          type((int) at),
          Arrays.copyOfRange(bytes, start, (int) Math.min(bytes.length, start + length)));
      at += length + CHUNK_OVERHEAD;
    }
    return at <= bytes.length;
  }

  /** The picture that a viewer without animation shows. */
  Pixels still() throws BadFileException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    visit((type, data) -> packed.write(data, 0, type.equals("IDAT") ? data.length : 0));
    return unpack(width(), height(), packed.toByteArray());
  }

  /** Unpacks pixels of this file's colour type. */
  Pixels unpack(int width, int height, byte[] packed) throws BadFileException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(bytes, 0, SIGNATURE_LENGTH);
    write(file, "IHDR", ByteBuffer.wrap(header.clone()).putInt(width).putInt(height).array());
    if (header[COLOUR_TYPE] == PALETTE) {
      write(file, "PLTE", palette);
      write(file, "tRNS", transparency);
    }
    write(file, "IDAT", packed);
    write(file, "IEND", new byte[0]);
    BufferedImage image = ImageFiles.decode("PNG", file.toByteArray());
    Pixels pixels = Pixels.of(image);
    int[] key = transparentColour();
    int[] samples = new int[image.getRaster().getNumBands()];
    for (int y = 0; y < height && key.length > 0; y++) {
      for (int x = 0; x < width; x++) {
        if (Arrays.equals(key, image.getRaster().getPixel(x, y, samples))) {
          pixels.set(x, y, 0);
        }
      }
    }
    return pixels;
  }

  /** Its samples, or none. */
  private int[] transparentColour() {
    int bands = header[COLOUR_TYPE] == GREY ? 1 : header[COLOUR_TYPE] == RGB ? 3 : 0;
    int[] key = new int[transparency.length == 2 * bands ? bands : 0];
    Arrays.setAll(
        key, i -> ByteBuffer.wrap(transparency).getChar(2 * i) & (1 << header[BIT_DEPTH]) - 1);
    return key;
  }

  private String type(int chunk) {
    return new String(bytes, chunk + Integer.BYTES, Integer.BYTES, ISO_8859_1);
  }

  private static void write(ByteArrayOutputStream file, String type, byte[] data) {
    if (data.length > 0 || type.equals("IEND")) {
      ByteBuffer chunk = ByteBuffer.allocate(data.length + CHUNK_OVERHEAD);
      chunk.putInt(data.length).put(type.getBytes(ISO_8859_1)).put(data);
      CRC32 crc = new CRC32();
      crc.update(chunk.array(), Integer.BYTES, Integer.BYTES + data.length);
      file.writeBytes(chunk.putInt((int) crc.getValue()).array());
    }
  }
}
