package org.ledscript.dsl.internal.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;

/**
 * A user's text file, decoded, and what is needed to save it again in the same form.
 *
 * @param text without a byte-order mark, and with {@code \n} for every line end
 * @param lineEnd what the file's first line ends with
 */
public record SourceText(String text, Encoding encoding, String lineEnd) {
  /** The most that a script may hold. */
  public static final int SCRIPT_LIMIT_MB = 8;

  private static final String SAVE_AS_UTF_8 = "save the file as UTF-8";

  /** Reads a script. */
  public static SourceText read(Path file) throws BadFileException {
    return decode(InputFiles.read(file, SCRIPT_LIMIT_MB));
  }

  /** Decodes UTF-8 with or without a byte-order mark, or UTF-16 with one. */
  public static SourceText decode(byte[] bytes) throws BadFileException {
    refuseWideEncodings(bytes);
    Encoding encoding = Encoding.of(bytes);
    ByteBuffer in = ByteBuffer.wrap(bytes).position(encoding.bomLength());
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean malformed = encoding.charset().newDecoder().decode(in, out, true).isError();
    String raw = out.flip().toString();
    int nul = raw.indexOf('\0');
    if (nul >= 0) {
      throw after(
          raw.substring(0, nul),
          BadFileException.unreadable(
              "the file holds a zero byte, so it is binary or UTF-16 without a byte-order mark",
              "check the name, or " + SAVE_AS_UTF_8));
    }
    if (malformed) {
      throw after(raw, malformed(encoding, bytes[in.position()]));
    }
    return new SourceText(withUnixLineEnds(raw), encoding, firstLineEnd(raw));
  }

  /**
   * Decodes a format whose meaning is all in ASCII, such as BDF, where a legacy code page in a
   * comment does no harm.
   */
  public static String decodeAsciiFormat(byte[] bytes) throws BadFileException {
    if (Encoding.of(bytes) != Encoding.UTF_8) {
      return decode(bytes).text();
    }
    refuseWideEncodings(bytes);
    return withUnixLineEnds(new String(bytes, StandardCharsets.ISO_8859_1));
  }

  /** Turns CRLF and CR into LF, which moves nothing to another line or column. */
  public static String withUnixLineEnds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The bytes of another text, in this file's encoding and with its line ends. */
  public byte[] encode(String newText) {
    return encoding.encode(newText.replace("\n", lineEnd));
  }

  private static void refuseWideEncodings(byte[] bytes) throws BadFileException {
    if (bytes.length < 4) {
      return;
    }
    int start = ByteBuffer.wrap(bytes).getInt();
    if (start == 0x0000FEFF || start == 0xFFFE0000) {
      throw BadFileException.unreadable("the file is encoded as UTF-32", SAVE_AS_UTF_8);
    }
    boolean littleEndian = bytes[0] > 0 && bytes[1] == 0 && bytes[2] > 0 && bytes[3] == 0;
    boolean bigEndian = bytes[0] == 0 && bytes[1] > 0 && bytes[2] == 0 && bytes[3] > 0;
    if (littleEndian || bigEndian) {
      throw BadFileException.unreadable(
          "the file is encoded as UTF-16 without a byte-order mark", SAVE_AS_UTF_8);
    }
  }

  private static BadFileException malformed(Encoding encoding, byte culprit) {
    if (!encoding.charset().equals(StandardCharsets.UTF_8)) {
      return BadFileException.unreadable(
          "the file starts as UTF-16, but half a character is missing here", SAVE_AS_UTF_8);
    }
    String guess = new String(new byte[] {culprit}, Charset.forName("windows-1252"));
    return BadFileException.unreadable(
        String.format(
            Locale.ROOT,
            "byte 0x%02X is not UTF-8: the file seems to be in a legacy code page such as"
                + " Windows-1252, where that is \"%s\"",
            culprit,
            guess),
        SAVE_AS_UTF_8);
  }

  private static BadFileException after(String goodPart, BadFileException fault) {
    String text = withUnixLineEnds(goodPart);
    int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
    return fault.at(line, 1 + text.codePointCount(text.lastIndexOf('\n') + 1, text.length()));
  }

  /** What the first line of a text ends with, or a line feed if it does not end. */
  public static String firstLineEnd(String raw) {
    int cr = raw.indexOf('\r');
    int lf = raw.indexOf('\n');
    if (cr < 0 || (lf >= 0 && lf < cr)) {
      return "\n";
    }
    return lf == cr + 1 ? "\r\n" : "\r";
  }
}
