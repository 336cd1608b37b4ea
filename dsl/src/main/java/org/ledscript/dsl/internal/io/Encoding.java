package org.ledscript.dsl.internal.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The encodings that a user's text file may have. */
public enum Encoding {
  UTF_8_WITH_BOM(StandardCharsets.UTF_8, "\uFEFF"),
  UTF_16_LE(StandardCharsets.UTF_16LE, "\uFEFF"),
  UTF_16_BE(StandardCharsets.UTF_16BE, "\uFEFF"),
  UTF_8(StandardCharsets.UTF_8, "");

  private final Charset charset;
  private final String mark;

  Encoding(Charset charset, String mark) {
    this.charset = charset;
    this.mark = mark;
  }

  /** The encoding that a file's first bytes declare, or UTF-8 if they declare none. */
  public static Encoding of(byte[] start) {
    for (Encoding encoding : values()) {
      byte[] bom = encoding.encode("");
      if (start.length >= bom.length && Arrays.equals(start, 0, bom.length, bom, 0, bom.length)) {
        return encoding;
      }
    }
    return UTF_8;
  }

  public Charset charset() {
    return charset;
  }

  /** The number of bytes before the text. */
  public int bomLength() {
    return encode("").length;
  }

  byte[] encode(String text) {
    return (mark + text).getBytes(charset);
  }
}
