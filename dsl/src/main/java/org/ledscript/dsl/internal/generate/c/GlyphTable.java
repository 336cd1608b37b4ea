package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.dsl.internal.generate.common.Comments;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.Glyph;

/** The one table of glyphs, for numbers and texts. Each use takes a run of it. */
final class GlyphTable {
  /** A glyph as one face sets it. */
  record Entry(int codePoint, Bitmap bitmap, int left, int step) {
    static Entry of(Face face, int height, int codePoint) {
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

    int bands() {
      return Canvases.pagesOf(bitmap.height());
    }

    int bytes() {
      return bitmap.width() * bands();
    }
  }

  /** How many different letters a byte can hold, beside the end of a text. */
  static final int MOST_LETTERS = 255;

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
    List<Entry> run = IntStream.of(codePoints).mapToObj(c -> Entry.of(face, height, c)).toList();
    int first = Collections.indexOfSubList(entries, run);
    if (first < 0) {
      first = entries.size();
      entries.addAll(run);
    }
    return first;
  }

  /** The numbers of these glyphs, so near each other that a byte tells them apart. */
  int[] near(List<Entry> wanted) {
    List<Entry> all = new ArrayList<>(entries);
    wanted.stream().filter(entry -> !all.contains(entry)).forEach(all::add);
    int[] numbers = wanted.stream().mapToInt(all::indexOf).toArray();
    IntSummaryStatistics reach = IntStream.of(numbers).summaryStatistics();
    if (reach.getMax() - reach.getMin() < MOST_LETTERS) {
      entries.addAll(all.subList(entries.size(), all.size()));
      return numbers;
    }
    entries.addAll(wanted);
    return IntStream.range(entries.size() - wanted.size(), entries.size()).toArray();
  }

  void finish() {
    List<Entry> cells = inCells();
    boolean takesCells = size(cells, true) <= size(entries, false);
    List<Entry> stored = takesCells ? cells : entries;
    Code code = new Code().open("static const uint8_t glyph_art[] IN_FLASH =");
    for (int i = 0; i < stored.size(); i++) {
      Entry entry = stored.get(i);
      String name =
          entry.codePoint < 0 ? "the box" : "'" + Character.toString(entry.codePoint) + "'";
      code.line(
          (String.join("\n", BitmapTables.hexLines(BitmapTables.columns(entry.bitmap)))
                  + " "
                  + Comments.inC(i + ": " + name))
              .strip());
    }
    int[] places = places(stored);
    int bytes = places[stored.size()];
    if (bytes == 0) {
      code.line("0");
    }
    unit.table("glyph_art", code.close(";"), "glyphs", bytes);
    unit.type("glyph_number", IntType.unsigned(stored.size()));
    unit.useIf(takesCells, Feature.GLYPH_CELLS);
    unit.useIf(stored.stream().anyMatch(entry -> entry.bands() > 1), Feature.TALL_GLYPHS);
    unit.useIf(unit.uses(Feature.TALL_GLYPHS), Feature.ANY_PAGE);
    Lookups perGlyph = new Lookups(unit, "glyphs", "glyph_number glyph");
    perGlyph.add("glyph_place", IntType.unsigned(bytes), places);
    perGlyph.add("glyph_width", "coord", stored, entry -> entry.bitmap.width());
    perGlyph.add("glyph_bands", "coord", stored, Entry::bands);
    perGlyph.add("glyph_offset", "coord", stored, Entry::left);
    perGlyph.add("glyph_gap", "coord", stored, entry -> entry.step - entry.bitmap.width());
    perGlyph.add("glyph_advance", "coord", stored, Entry::step);
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Every glyph padded to the same box, so that none needs a table for its place or size. */
  private List<Entry> inCells() {
    List<Entry> inked = entries.stream().filter(entry -> entry.bytes() > 0).toList();
    int left = inked.stream().mapToInt(Entry::left).min().orElse(0);
    int right = inked.stream().mapToInt(entry -> entry.left + entry.bitmap.width()).max().orElse(0);
    int height = inked.stream().mapToInt(entry -> entry.bitmap.height()).max().orElse(1);
    return entries.stream()
        .map(
            entry ->
                new Entry(
                    entry.codePoint,
                    Bitmap.of(
                        right - left, height, (x, y) -> entry.bitmap.lit(x + left - entry.left, y)),
                    left,
                    entry.step))
        .toList();
  }

  /** The bytes of the art and of the tables that it needs. */
  private static int size(List<Entry> stored, boolean inCells) {
    int[] places = places(stored);
    boolean tall = stored.stream().anyMatch(entry -> entry.bands() > 1);
    Stream<ToIntFunction<Entry>> facts =
        Stream.of(
            Entry::left,
            Entry::bands,
            entry -> inCells ? entry.step : entry.step - entry.bitmap.width(),
            entry -> tall ? entry.bitmap.width() : 0);
    return places[stored.size()]
        + Lookups.bytes(places)
        + facts.mapToInt(fact -> Lookups.bytes(stored.stream().mapToInt(fact).toArray())).sum();
  }

  private static int[] places(List<Entry> stored) {
    int[] places = new int[stored.size() + 1];
    for (int i = 0; i < stored.size(); i++) {
      places[i + 1] = places[i] + stored.get(i).bytes();
    }
    return places;
  }
}
