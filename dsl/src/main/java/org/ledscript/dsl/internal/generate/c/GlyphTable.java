package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.dsl.internal.generate.common.Comments;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.Glyph;

/** The one table of glyphs, for numbers and text inputs. Each use takes a run of it. */
final class GlyphTable {
  /** A glyph as one face sets it. */
  private record Entry(int codePoint, Bitmap bitmap, int left, int step) {
    int bands() {
      return Canvases.pagesOf(bitmap.height());
    }
  }

  private final TranslationUnit unit;
  private final List<Entry> entries = new ArrayList<>();

  GlyphTable(TranslationUnit unit) {
    this.unit = unit;
  }

  /**
   * The number of the first of these glyphs, which follow each other.
   *
   * @param height of the content; what hangs below it is cut off
   */
  int run(Face face, int height, int[] codePoints) {
    List<Entry> run = IntStream.of(codePoints).mapToObj(c -> entry(face, height, c)).toList();
    int first = Collections.indexOfSubList(entries, run);
    if (first < 0) {
      first = entries.size();
      entries.addAll(run);
    }
    return first;
  }

  void finish() {
    int[] places = new int[entries.size() + 1];
    Code code = new Code().open("static const uint8_t glyph_art[] IN_FLASH =");
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      int[] columns = BitmapTables.columns(entry.bitmap);
      places[i + 1] = places[i] + columns.length;
      String name =
          entry.codePoint < 0 ? "the box" : "'" + Character.toString(entry.codePoint) + "'";
      code.line(
          (String.join("\n", BitmapTables.hexLines(columns)) + " " + Comments.inC(i + ": " + name))
              .strip());
    }
    int bytes = places[entries.size()];
    if (bytes == 0) {
      code.line("0");
    }
    unit.add(
        new Definition(
            Definition.Section.TABLES,
            Set.of("glyph_art"),
            code.close(";").toString(),
            "glyphs",
            bytes));
    unit.type("glyph_number", IntType.unsigned(entries.size()));
    unit.useIf(entries.stream().anyMatch(entry -> entry.bands() > 1), Feature.TALL_GLYPHS);
    unit.useIf(unit.uses(Feature.TALL_GLYPHS), Feature.ANY_ROW);
    Lookups perGlyph = new Lookups(unit, "glyphs", "glyph_number glyph");
    perGlyph.add("glyph_place", IntType.unsigned(bytes), places);
    perGlyph.add("glyph_width", "coord", entries, entry -> entry.bitmap.width());
    perGlyph.add("glyph_bands", "coord", entries, Entry::bands);
    perGlyph.add("glyph_offset", "coord", entries, Entry::left);
    perGlyph.add("glyph_gap", "coord", entries, entry -> entry.step - entry.bitmap.width());
  }

  private static Entry entry(Face face, int height, int codePoint) {
    Glyph glyph = face.glyph(codePoint);
    Bitmap whole = glyph.bitmap();
    Bitmap cut =
        Bitmap.of(whole.width(), Math.max(1, Math.min(height, whole.height())), whole::lit);
    return new Entry(
        face.glyphs().containsKey(codePoint) ? codePoint : -1,
        cut,
        glyph.left(),
        glyph.advance() + face.spacing());
  }
}
