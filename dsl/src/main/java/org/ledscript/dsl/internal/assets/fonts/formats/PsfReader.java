package org.ledscript.dsl.internal.assets.fonts.formats;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.assets.FileFormat;
import org.ledscript.dsl.internal.assets.fonts.LineExtent;
import org.ledscript.dsl.internal.assets.fonts.Typeface;
import org.ledscript.dsl.internal.assets.fonts.formats.BitmapGlyphs.Box;
import org.ledscript.dsl.internal.io.BadFileException;

/** Reads a Linux console font, of version 1 or 2: cells of one size, and then their characters. */
final class PsfReader {
  private static final int V1_MAGIC = 0x0436;
  private static final int V1_HAS_512 = 1;
  private static final int V1_HAS_TABLE = 6;
  private static final int V2_HAS_TABLE = 1;

  private final ByteBuffer in;
  private final boolean version1;
  private final BitmapGlyphs glyphs = new BitmapGlyphs();
  private final int start;
  private final int count;
  private final int glyphBytes;
  private final Box cell;
  private final boolean hasTable;

  private PsfReader(byte[] bytes) {
    in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    version1 = in.getChar(0) == V1_MAGIC;
    start = version1 ? 4 : in.getInt(8);
    hasTable = (version1 ? in.get(2) & V1_HAS_TABLE : in.getInt(12) & V2_HAS_TABLE) != 0;
    count = version1 ? 256 << (in.get(2) & V1_HAS_512) : in.getInt(16);
    glyphBytes = version1 ? in.get(3) & 0xFF : in.getInt(20);
    cell = version1 ? new Box(8, glyphBytes, 0, 0) : new Box(in.getInt(28), in.getInt(24), 0, 0);
  }

  static Typeface read(byte[] bytes, @Nullable Charset charset) throws BadFileException {
    try {
      return new PsfReader(bytes).font(charset);
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw cutShort();
    }
  }

  private Typeface font(@Nullable Charset charset) throws BadFileException {
    BitmapGlyphs.checkSize("a glyph's size", Math.max(cell.width(), cell.height()));
    if (cell.width() < 1
        || cell.height() < 1
        || glyphBytes < rowBytes() * cell.height()
        || (start | count) < 0) {
      throw FontFiles.damaged("the PSF header is damaged");
    }
    if (start + (long) count * glyphBytes > in.limit()) {
      throw cutShort();
    }
    BitmapGlyphs.checkCount(count);
    in.position(start + count * glyphBytes);
    FileFormat.PSF.refuseOption(
        "charset", hasTable && charset != null, "those without a Unicode table");
    // Without a table, the console takes a font to be in the order of the PC's own.
    IntUnaryOperator codePoints =
        GlyphCodes.aboveAscii(charset == null ? Charset.forName("IBM437") : charset);
    for (int glyph = 0; glyph < count; glyph++) {
      if (hasTable) {
        addByTable(glyph);
      } else if (glyph <= 0xFF) {
        add(codePoints.applyAsInt(glyph), glyph);
      }
    }
    return glyphs.typeface(new LineExtent(0, cell.height()), 0, false);
  }

  /**
   * An entry has the glyph's characters, then sequences with combining marks, which are left out.
   */
  private void addByTable(int glyph) throws BadFileException {
    int end = version1 ? 0xFFFF : 0xFF;
    int from = in.position();
    int length = 0;
    boolean sequences = false;
    for (int unit = unit(); unit != end; unit = unit()) {
      sequences |= unit == end - 1;
      length = sequences ? length : in.position() - from;
    }
    Charset encoding = version1 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    for (int codePoint : new String(in.array(), from, length, encoding).codePoints().toArray()) {
      add(codePoint, glyph);
    }
  }

  private int unit() {
    return version1 ? in.getChar() : in.get() & 0xFF;
  }

  private void add(int codePoint, int glyph) throws BadFileException {
    glyphs.add(
        codePoint,
        cell.width(),
        cell,
        BitmapGlyphs.rows(in.array(), start + glyph * glyphBytes, 8 * rowBytes()));
  }

  private int rowBytes() {
    return (cell.width() + 7) / 8;
  }

  private static BadFileException cutShort() {
    return FontFiles.damaged("the PSF font is cut short");
  }
}
