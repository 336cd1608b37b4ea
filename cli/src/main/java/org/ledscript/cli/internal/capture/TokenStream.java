package org.ledscript.cli.internal.capture;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.io.BadFileException;
import org.ledscript.dsl.internal.io.Encoding;

/** Streams the words of a text file, whatever its byte-order mark and line ends. */
final class TokenStream {
  /** The longest word: more than the hex of one pulse for the longest chain. */
  static final int LIMIT = 1 << 20;

  private static final int END = -1;

  private final Reader reader;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder word = new StringBuilder();
  private int position;
  private int filled;
  private int line = 1;
  private int column = 1;
  private int wordLine = 1;
  private int wordColumn = 1;

  TokenStream(InputStream bytes) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, 4);
    byte[] start = in.readNBytes(4);
    Encoding encoding = Encoding.of(start);
    in.unread(start, encoding.bomLength(), start.length - encoding.bomLength());
    // Lenient, as a legacy code page in a comment does no harm.
    reader = new InputStreamReader(in, encoding.charset());
  }

  /** The next word, or an empty string at the end of the file. */
  String next() throws IOException, BadFileException {
    while (isBlank(peek()) || isLineEnd(peek())) {
      skip();
    }
    return readWord(END);
  }

  /** The next word, or an empty string at the end of the line or at a {@code #} comment. */
  String nextOnLine() throws IOException, BadFileException {
    while (isBlank(peek())) {
      skip();
    }
    return readWord('#');
  }

  /**
   * The next field of a line of CSV, without its quotes and outer blanks, or null at the end of the
   * line.
   */
  @Nullable String nextField(IntPredicate isSeparator) throws IOException, BadFileException {
    boolean first = column == 1;
    if (peek() == END || isLineEnd(peek())) {
      return null;
    }
    if (!first) {
      skip();
    }
    wordLine = line;
    wordColumn = column;
    word.setLength(0);
    for (boolean quoted = false;
        peek() != END && !isLineEnd(peek()) && (quoted || !isSeparator.test(peek()));
        skip()) {
      if (peek() == '"') {
        quoted = !quoted;
      } else {
        word.append((char) peek());
      }
      checkLength();
    }
    // So that an empty first field is not taken for the start of the line again.
    column = Math.max(column, 2);
    return word.toString().strip();
  }

  /** The character that ended the last field. */
  int separator() throws IOException {
    return peek();
  }

  /** Moves past the end of this line, and says whether there is more. */
  boolean nextLine() throws IOException {
    while (peek() != END && !isLineEnd(peek())) {
      skip();
    }
    if (peek() != END) {
      skip();
    }
    return peek() != END;
  }

  /** A fault at the last word. */
  BadFileException fault(String message, String remedy) {
    return here(BadFileException.unreadable(message, remedy));
  }

  /** A fault in the line of the last word. */
  BadFileException atLine(BadFileException fault) {
    return fault.at(wordLine, 1);
  }

  BadFileException here(BadFileException fault) {
    return fault.at(wordLine, wordColumn);
  }

  /** Says what was wanted in place of the last word, and names a character that hides in it. */
  BadFileException expected(String what, String remedy) {
    if (word.isEmpty()) {
      return fault("expected " + what + ", but nothing follows", remedy);
    }
    String shown = word.length() > 24 ? word.substring(0, 24) + "…" : word.toString();
    String hidden =
        shown.indexOf('\u00A0') >= 0
            ? ", which holds a no-break space"
            : shown.indexOf('\uFFFD') >= 0 ? ", which is not UTF-8" : "";
    return fault("expected " + what + ", but found '" + shown + "'" + hidden, remedy);
  }

  private String readWord(int comment) throws IOException, BadFileException {
    wordLine = line;
    wordColumn = column;
    word.setLength(0);
    for (int c = peek(); c != END && c != comment && !isBlank(c) && !isLineEnd(c); c = peek()) {
      if (c == 0) {
        throw fault(
            "the file holds a zero byte, so it is binary or UTF-16 without a byte-order mark",
            "check the name, or save the file as UTF-8");
      }
      // Nothing above # ends a word, so a run of such characters is taken at once.
      int start = position++;
      while (position < filled && buffer[position] > '#') {
        position++;
      }
      word.append(buffer, start, position - start);
      checkLength();
    }
    String text = word.toString();
    column += text.codePointCount(0, text.length());
    return text;
  }

  private void checkLength() throws BadFileException {
    if (word.length() > LIMIT) {
      throw here(
          BadFileException.tooLarge(
              "a word is longer than the limit of " + LIMIT + " characters",
              "check that the file is a capture"));
    }
  }

  private int peek() throws IOException {
    if (position == filled) {
      position = 0;
      filled = Math.max(0, reader.read(buffer));
    }
    return position < filled ? buffer[position] : END;
  }

  private void skip() throws IOException {
    char c = buffer[position++];
    if (c == '\r' && peek() == '\n') {
      position++;
    }
    if (isLineEnd(c)) {
      line++;
      column = 1;
    } else if (!Character.isLowSurrogate(c)) {
      column++;
    }
  }

  private static boolean isBlank(int c) {
    return c == ' ' || c == '\t' || c == '\f';
  }

  private static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }
}
