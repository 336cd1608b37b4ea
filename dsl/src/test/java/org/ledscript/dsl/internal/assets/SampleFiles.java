package org.ledscript.dsl.internal.assets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.ledscript.dsl.internal.assets.images.Pngs.hex;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.ledscript.dsl.internal.assets.images.Pngs;

/** Small fonts and images, laid out by the formats' specifications. They also seed the fuzzer. */
public final class SampleFiles {
  /** An L, 2 dots wide and 3 high at size 8, as a TrueType glyph. A dot is 100 units. */
  public static final String L_GLYPH =
      "0001 0000 0000 00C8 012C 0005 0000 010101010101"
          + " 0000 0000 0064 0000 0064 0000  0000 012C 0000 FF38 0000 FF9C";

  /** The same L in a Type 2 charstring: a move, lines that are across and up in turn, the end. */
  public static final String L_CHARSTRING = "8B 16  F75C EF 27 F75C 27 06  0E";

  public static final String MAX_FONT =
      """
      #define WIDE 2
      MD_MAX72XX::fontType_t mine[] PROGMEM = {
        'F', 1, 'L', 'N', 3,
        WIDE, B111, 0b100, // L
      #if defined(WIDE) && WIDE > 2
        1, 1,
      #else
        0, /* M */
      #endif
        1, (uint8_t) 0x05,
      };
      """;

  public static final String GFX_FONT =
      """
      const uint8_t Bits[] PROGMEM = {0xAC, 0x58};
      const GFXglyph Glyphs[] PROGMEM = {{0, 2, 3, 3, 0, -3}, {0, 0, 0, 0, 0, 0}, {1, 2, 3, 2, -1, -2}};
      const GFXfont Mine PROGMEM = {(uint8_t *)Bits, (GFXglyph *)Glyphs, 0x4C, 0x4E, 9};
      """;

  public static final String C_ART = "const uint64_t IMAGES[] = {0x8000000000000103ULL, 2};";

  private SampleFiles() {}

  /** Writes the fuzzer's seeds into a folder, each named for its subject. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    Files.write(folder.resolve("pcf.0"), pcf(0x10E, "80000000 80000000 C0000000"));
    Files.write(folder.resolve("pcf.1"), gzip(pcf(0, "01 01 03")));
    Files.write(folder.resolve("psf.0"), psf1(true));
    Files.write(folder.resolve("psf.1"), psf2());
    Files.write(folder.resolve("ttf.0"), trueType(L_GLYPH, composite(1)));
    Files.write(
        folder.resolve("ttf.1"), bitmapTrueType("0003 0002 00000004 0000 0006", "0302000303 AC"));
    Files.write(folder.resolve("otf.0"), openType("20 1D", L_CHARSTRING));
    Files.writeString(folder.resolve("c-font.0"), MAX_FONT);
    Files.writeString(folder.resolve("c-font.1"), GFX_FONT);
    Files.writeString(folder.resolve("c-art.0"), C_ART);
    Files.writeString(
        folder.resolve("c-art.1"), "const int N = 2; byte a[N][8] = {{1, 2}, {B11}};");
    Files.write(folder.resolve("apng.0"), animatedPng(1, 1));
  }

  /** Has an L for code 0xCC of KOI8-R. The line is 3 above the baseline and 1 below it. */
  public static byte[] pcf(int format, String bits) {
    byte[] strings = "CHARSET_REGISTRY\0KOI8\0CHARSET_ENCODING\0R\0".getBytes(ISO_8859_1);
    int plain = format & 0xFF;
    ByteBuffer properties = table(plain).putInt(2);
    properties.putInt(0).put((byte) 1).putInt(17).putInt(22).put((byte) 1).putInt(39);
    properties.putShort((short) 0).putInt(strings.length).put(strings);
    ByteBuffer metrics =
        format == plain
            ? shorts(table(format).putInt(1), 0, 2, 3, 3, 0, 0)
            : shorts(table(format), 1).put(hex("80 82 83 83 80"));
    ByteBuffer bitmaps = table(plain).putInt(1).putInt(0).putInt(3).putInt(6).putInt(12).putInt(24);
    List<ByteBuffer> tables =
        List.of(
            properties,
            table(plain).putLong(0).putInt(3).putInt(1),
            metrics,
            bitmaps.put(hex(bits)),
            shorts(table(plain), 0xCB, 0xCC, 0, 0, 0, 0xFFFF, 0));
    int[] types = {1, 2, 4, 8, 32};
    ByteBuffer file = ByteBuffer.allocate(512).order(ByteOrder.LITTLE_ENDIAN);
    file.put(hex("01666370")).putInt(types.length);
    int offset = 8 + 16 * types.length;
    for (int i = 0; i < types.length; i++) {
      file.putInt(types[i]).putInt(0).putInt(tables.get(i).position()).putInt(offset);
      offset += tables.get(i).position();
    }
    tables.forEach(table -> file.put(written(table)));
    return written(file);
  }

  /** Is 1 high. Glyph 0xE1 has two dots, and by the table stands for x, y and a sequence. */
  public static byte[] psf1(boolean table) {
    String glyphs = "00".repeat(0xE1) + "81" + "00".repeat(0x1E);
    String entries = "FFFF".repeat(0xE1) + "7800 7900 FEFF 7A00 0103 FFFF" + "FFFF".repeat(0x1E);
    return hex(table ? "3604 02 01" + glyphs + entries : "3604 00 01" + glyphs);
  }

  /** Has one glyph of 9 by 2, for é and a sequence. */
  public static byte[] psf2() {
    return hex(
        "72B54A86 00000000 20000000 01000000 01000000 04000000 02000000 09000000"
            + " 8080 4000  C3A9 FE 65CC81 FF");
  }

  /** A glyph that is these others, each 2 dots higher. */
  public static String composite(int... parts) {
    StringBuilder glyph = new StringBuilder("FFFF 0000 0000 00C8 01F4");
    for (int i = 0; i < parts.length; i++) {
      glyph.append("%04X %04X 0000 00C8".formatted(i + 1 < parts.length ? 0x23 : 0x03, parts[i]));
    }
    return glyph.toString();
  }

  /** Glyph 1 is for L, and glyph 2 for É. */
  public static byte[] trueType(String... glyphs) {
    ByteBuffer locations = ByteBuffer.allocate(4 * glyphs.length + 8).putInt(0).putInt(0);
    int end = 0;
    for (String glyph : glyphs) {
      end += hex(glyph).length;
      locations.putInt(end);
    }
    return sfnt(
        "00010000",
        glyphs.length + 1,
        Map.of("loca", locations.array(), "glyf", hex(String.join("", glyphs))));
  }

  /** Has empty outlines, and the L as a bitmap of size 8, by this index subtable and image data. */
  public static byte[] bitmapTrueType(String subtable, String image) {
    String strike =
        "00000038 00000000 00000001 00000000" + "00".repeat(24) + "0001 0001 08 08 01 01";
    return sfnt(
        "00010000",
        2,
        Map.of(
            "loca",
            new byte[12],
            "glyf",
            new byte[4],
            "bloc",
            hex("00020000 00000001" + strike + "0001 0001 00000008" + subtable),
            "bdat",
            hex("00020000" + image)));
  }

  /** Has one glyph, for L, and global subroutines, of which "20 1D" calls the first. */
  public static byte[] openType(String glyph, String... subroutines) {
    byte[] routines = index(subroutines);
    byte[] glyphs = index("0E", glyph);
    int at = 28 + routines.length;
    // The top dictionary has the offset of the glyphs, and the size and offset of the private one.
    byte[] top = index("1C%04X 11  1C0002 1C%04X 12".formatted(at, at + glyphs.length));
    byte[] cff =
        Bytes.concat(hex("01000401"), index("41"), top, hex("0000"), routines, glyphs, hex("8B14"));
    return sfnt("4F54544F", 2, Map.of("CFF ", cff));
  }

  /**
   * Three grey pixels with alpha: a white one at the left, then a clear and a white one from x = 1.
   */
  public static byte[] animatedPng(int disposal, int blend) {
    String control = "%08X %08X 00000001 %08X 00000000 %04X %04X %02X %02X";
    return Pngs.file(
        3,
        1,
        8,
        4,
        Pngs.chunk("acTL", hex("00000003 00000000")),
        Pngs.chunk("fcTL", hex(control.formatted(0, 3, 0, 1, 4, 0, 0))),
        Pngs.chunk("IDAT", Pngs.row("FFFF FFFF 0000")),
        Pngs.chunk("fcTL", hex(control.formatted(1, 2, 1, 7, 0, disposal, blend))),
        Pngs.chunk("fdAT", Bytes.concat(hex("00000002"), Pngs.row("0000 FFFF"))),
        Pngs.chunk("fcTL", hex(control.formatted(3, 1, 0, 0, 1, 0, 0))),
        Pngs.chunk("fdAT", Bytes.concat(hex("00000004"), Pngs.row("0000"))));
  }

  public static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** An em has 800 units, and every glyph an advance of 300. */
  private static byte[] sfnt(String version, int glyphs, Map<String, byte[]> outlines) {
    Map<String, byte[]> tables = new TreeMap<>(outlines);
    tables.put(
        "head", ByteBuffer.allocate(54).putChar(18, (char) 800).putChar(50, (char) 1).array());
    tables.put("hhea", ByteBuffer.allocate(36).putChar(34, (char) glyphs).array());
    tables.put("maxp", ByteBuffer.allocate(32).putInt(0x10000).putChar((char) glyphs).array());
    tables.put("hmtx", hex("012C 0000".repeat(glyphs)));
    tables.put(
        "cmap",
        hex(
            "0000 0001 0003 0001 0000000C  0004 0028 0000 0006 0000 0000 0000"
                + " 004C 00C9 FFFF 0000  004C 00C9 FFFF  FFB5 FF39 0001  0000 0000 0000"));
    ByteBuffer file = ByteBuffer.allocate(1 << 16).put(hex(version));
    shorts(file, tables.size(), 0, 0, 0);
    int offset = 12 + 16 * tables.size();
    for (Map.Entry<String, byte[]> table : tables.entrySet()) {
      file.put(table.getKey().getBytes(ISO_8859_1))
          .putInt(0)
          .putInt(offset)
          .putInt(table.getValue().length);
      offset += table.getValue().length;
    }
    tables.values().forEach(file::put);
    return written(file);
  }

  private static byte[] index(String... items) {
    StringBuilder head =
        new StringBuilder("%04X".formatted(items.length) + (items.length == 0 ? "" : "0101"));
    int end = 1;
    for (String item : items) {
      end += hex(item).length;
      head.append("%02X".formatted(end));
    }
    return hex(head + String.join("", items));
  }

  private static ByteBuffer table(int format) {
    ByteBuffer table = ByteBuffer.allocate(128).order(ByteOrder.LITTLE_ENDIAN).putInt(format);
    return table.order((format & 4) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
  }

  private static ByteBuffer shorts(ByteBuffer buffer, int... values) {
    Arrays.stream(values).forEach(value -> buffer.putShort((short) value));
    return buffer;
  }

  private static byte[] written(ByteBuffer buffer) {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }
}
