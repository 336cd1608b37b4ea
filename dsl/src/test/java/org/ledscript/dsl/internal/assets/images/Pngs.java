package org.ledscript.dsl.internal.assets.images;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes small PNG files chunk by chunk. */
public final class Pngs {
  private Pngs() {}

  public static byte[] file(int width, int height, int depth, int colourType, byte[]... chunks) {
    byte[] header =
        ByteBuffer.allocate(13)
            .putInt(width)
            .putInt(height)
            .put((byte) depth)
            .put((byte) colourType)
            .array();
    return Bytes.concat(
        hex("89504E470D0A1A0A"),
        chunk("IHDR", header),
        Bytes.concat(chunks),
        chunk("IEND", hex("")));
  }

  public static byte[] chunk(String type, byte[] data) {
    byte[] body = Bytes.concat(type.getBytes(ISO_8859_1), data);
    CRC32 crc = new CRC32();
    crc.update(body);
    return ByteBuffer.allocate(body.length + 8)
        .putInt(data.length)
        .put(body)
        .putInt((int) crc.getValue())
        .array();
  }

  /** One row of pixels, unfiltered and compressed. */
  public static byte[] row(String hex) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      out.write(hex("00" + hex));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  public static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }
}
