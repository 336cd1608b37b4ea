package org.ledscript.dsl.internal.assets.fonts.formats;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.assets.fonts.LineExtent;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.assets.fonts.formats.BitmapGlyphs.Box;
import org.ledscript.dsl.internal.io.BadFileException;

/** Reads X11's Portable Compiled Format, a set of tables that each state their own byte order. */
final class PcfReader {
  private static final int PROPERTIES = 1;
  private static final int ACCELERATORS = 2;
  private static final int METRICS = 4;
  private static final int BITMAPS = 8;
  private static final int ENCODINGS = 32;
  private static final int BDF_ACCELERATORS = 256;
  private static final int HIGH_BYTE_FIRST = 4;
  private static final int HIGH_BIT_FIRST = 8;
  private static final int COMPRESSED_METRICS = 0x100;
  private static final int NO_GLYPH = 0xFFFF;
  private static final int LONGEST_NAME = 64;

  /** Positions in {@code data} count from after the format word. */
  private record Table(int format, ByteBuffer data) {}

  private record Metrics(int advance, Box box) {}

  private final byte[] bytes;
  private final Map<Integer, Integer> offsets = new HashMap<>();

  private PcfReader(byte[] bytes) {
    this.bytes = bytes;
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < Math.min(Integer.SIZE, in.getInt(4)); i++) {
      offsets.put(in.getInt(8 + 16 * i), in.getInt(20 + 16 * i));
    }
  }

  static Typeface read(byte[] bytes, @Nullable Charset charset) throws BadFileException {
    try {
      PcfReader reader = new PcfReader(bytes);
      return reader.font(charset == null ? reader.statedCodes() : GlyphCodes.aboveAscii(charset));
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw damaged();
    }
  }

  private Typeface font(IntUnaryOperator codePoints) throws BadFileException {
    Table metrics = table(METRICS);
    Table bitmaps = table(BITMAPS);
    byte[] bits = bits(bitmaps);
    int padding = 8 << (bitmaps.format & 3);
    BitmapGlyphs glyphs = new BitmapGlyphs();
    ByteBuffer in = table(ENCODINGS).data;
    int firstLow = in.getChar();
    int lastLow = in.getChar();
    int firstHigh = in.getChar();
    int lastHigh = in.getChar();
    in.getChar();
    if ((lastLow | lastHigh) > 0xFF) {
      throw damaged();
    }
    for (int high = firstHigh; high <= lastHigh; high++) {
      for (int low = firstLow; low <= lastLow; low++) {
        int index = in.getChar();
        if (index == NO_GLYPH) {
          continue;
        }
        Metrics glyph = metrics(metrics, Objects.checkIndex(index, bitmaps.data.getInt(0)));
        int stride = (glyph.box.width() + padding - 1) / padding * padding;
        int offset = bitmaps.data.getInt(4 + 4 * index);
        if ((offset | glyph.advance | glyph.box.width() | glyph.box.height()) < 0
            || offset + (long) stride / 8 * glyph.box.height() > bits.length) {
          throw damaged();
        }
        glyphs.add(
            codePoints.applyAsInt(high << 8 | low),
            glyph.advance,
            glyph.box,
            BitmapGlyphs.rows(bits, offset, stride));
      }
    }
    ByteBuffer sizes =
        table(offsets.containsKey(BDF_ACCELERATORS) ? BDF_ACCELERATORS : ACCELERATORS).data;
    BitmapGlyphs.checkSize("the ascent", sizes.getInt(8));
    BitmapGlyphs.checkSize("the descent", sizes.getInt(12));
    LineExtent line = new LineExtent(-sizes.getInt(8), sizes.getInt(12));
    return glyphs.typeface(line.height() < 1 ? glyphs.litRows() : line, 0, false);
  }

  /** The fields are the left and right edge, the advance, the ascent and the descent. */
  private static Metrics metrics(Table table, int index) {
    int[] fields = new int[5];
    Arrays.setAll(
        fields,
        i ->
            (table.format & COMPRESSED_METRICS) != 0
                ? (table.data.get(2 + 5 * index + i) & 0xFF) - 0x80
                : table.data.getShort(4 + 12 * index + 2 * i));
    return new Metrics(
        fields[2], new Box(fields[1] - fields[0], fields[3] + fields[4], fields[0], -fields[3]));
  }

  /** The dots of all glyphs, with the leftmost in the high bit of the first byte. */
  private static byte[] bits(Table table) {
    int sizes = 4 + 4 * table.data.getInt(0);
    ByteBuffer stored =
        table.data.slice(sizes + 16, table.data.getInt(sizes + 4 * (table.format & 3)));
    boolean highBitFirst = (table.format & HIGH_BIT_FIRST) != 0;
    boolean swapped = highBitFirst != ((table.format & HIGH_BYTE_FIRST) != 0);
    int swap = swapped ? (1 << (table.format >> 4 & 3)) - 1 : 0;
    byte[] bits = new byte[stored.limit()];
    for (int i = 0; i < bits.length; i++) {
      int value = stored.get(i ^ swap);
      bits[i] = (byte) (highBitFirst ? value : Integer.reverse(value) >>> 24);
    }
    return bits;
  }

  private IntUnaryOperator statedCodes() throws BadFileException {
    ByteBuffer in = table(PROPERTIES).data;
    int count = Objects.checkIndex(in.getInt(), Character.MAX_VALUE);
    int strings = 4 + (9 * count + 3) / 4 * 4 + 4;
    Map<String, String> properties = new HashMap<>();
    for (int i = 0; i < count; i++) {
      int name = in.getInt();
      boolean isString = in.get() != 0;
      int value = in.getInt();
      if (isString) {
        properties.put(string(in, strings + name), string(in, strings + value));
      }
    }
    return GlyphCodes.of(
        properties.getOrDefault("CHARSET_REGISTRY", ""),
        properties.getOrDefault("CHARSET_ENCODING", ""));
  }

  private static String string(ByteBuffer in, int start) {
    StringBuilder text = new StringBuilder();
    for (int at = start; in.get(at) != 0 && text.length() < LONGEST_NAME; at++) {
      text.append((char) (in.get(at) & 0xFF));
    }
    return text.toString();
  }

  /** Up to the end of the file, since the sizes that real files state are not exact. */
  private Table table(int type) throws BadFileException {
    Integer offset = offsets.get(type);
    if (offset == null) {
      throw damaged();
    }
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int format = in.getInt(offset);
    return new Table(
        format,
        in.slice(offset + 4, bytes.length - offset - 4)
            .order(
                (format & HIGH_BYTE_FIRST) != 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN));
  }

  private static BadFileException damaged() {
    return FontFiles.damaged("the PCF font is damaged or cut short");
  }
}
