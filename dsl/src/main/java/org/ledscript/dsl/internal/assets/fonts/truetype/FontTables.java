package org.ledscript.dsl.internal.assets.fonts.truetype;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.ledscript.dsl.internal.io.BadFileException;

/** The tables of a TrueType or OpenType file, or of the first font of a collection. */
final class FontTables {
  private static final int HEADER = 12;
  private static final int ENTRY = 16;
  private static final int MAXP_COMPONENT_DEPTH = 30;

  private final int version;
  private final Map<String, ByteBuffer> tables = new HashMap<>();

  FontTables(byte[] bytes) throws BadFileException {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int start = tag(bytes, 0).equals("ttcf") ? in.getInt(HEADER) : 0;
    version = in.getInt(start);
    for (int i = 0; i < in.getChar(start + 4); i++) {
      int entry = start + HEADER + i * ENTRY;
      int offset = in.getInt(entry + 8);
      int length = in.getInt(entry + 12);
      if ((offset | length) < 0 || (long) offset + length > bytes.length) {
        throw TrueTypeReader.damaged("the font is cut short");
      }
      tables.put(tag(bytes, entry), in.slice(offset, length));
    }
  }

  boolean has(String tag) {
    return tables.containsKey(tag) && tables.get(tag).hasRemaining();
  }

  ByteBuffer get(String tag) throws BadFileException {
    ByteBuffer table = tables.get(tag);
    if (table == null) {
      throw TrueTypeReader.damaged("the font has no '" + tag + "' table");
    }
    return table.duplicate();
  }

  /**
   * A font of just these tables, for FontBox, which would read all others too and can take minutes
   * over a damaged one.
   */
  RandomAccessRead only(String... tags) throws BadFileException {
    int offset = HEADER + tags.length * ENTRY;
    int size = offset;
    for (String tag : tags) {
      size += get(tag).limit();
    }
    ByteBuffer file = ByteBuffer.allocate(size).putInt(version).putChar((char) tags.length);
    file.position(HEADER);
    for (String tag : tags) {
      ByteBuffer table = get(tag);
      file.put(tag.getBytes(ISO_8859_1)).putInt(0).putInt(offset).putInt(table.limit());
      file.put(offset, table, 0, table.limit());
      if (tag.equals("maxp") && table.limit() > MAXP_COMPONENT_DEPTH + 1) {
        // FontBox silently drops components beyond the stated depth, which some editors leave at 0.
        file.putChar(offset + MAXP_COMPONENT_DEPTH, (char) TrueTypeReader.DEEPEST);
      }
      offset += table.limit();
    }
    return new RandomAccessReadBuffer(file.array());
  }

  private static String tag(byte[] bytes, int at) {
    return new String(bytes, at, 4, ISO_8859_1);
  }
}
