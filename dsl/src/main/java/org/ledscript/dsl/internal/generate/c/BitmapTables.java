package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.dsl.internal.generate.common.Comments;
import org.ledscript.runtime.internal.chips.Register;
import org.ledscript.runtime.internal.model.program.Bitmap;

/** Pictures that are known beforehand, as tables of columns. Equal ones are kept once. */
final class BitmapTables {
  private static final int BYTES_PER_LINE = 15;
  private static final int WIDEST_IN_A_COMMENT = 96;
  private static final int MOST_ROWS_IN_A_COMMENT = 64;

  private record Kept(String table, int left, int width, int bands) {}

  /**
   * An item of a list.
   *
   * @param left where its picture begins, from the pen
   */
  record Option(String label, Bitmap picture, int left, int advance) {}

  private final TranslationUnit unit;
  private final Map<List<Option>, String> lists = new HashMap<>();
  private final Map<List<Bitmap>, String> tables = new HashMap<>();

  BitmapTables(TranslationUnit unit) {
    this.unit = unit;
  }

  /** Band after band of eight rows, each from the left. */
  static int[] columns(Bitmap bitmap) {
    return IntStream.range(0, bitmap.width() * Canvases.pagesOf(bitmap.height()))
        .map(i -> bitmap.column(i % bitmap.width(), i / bitmap.width() * 8))
        .toArray();
  }

  static List<String> hexLines(int[] values) {
    List<String> lines = new ArrayList<>();
    for (int at = 0; at < values.length; at += BYTES_PER_LINE) {
      lines.add(
          IntStream.range(at, Math.min(values.length, at + BYTES_PER_LINE))
              .mapToObj(i -> Register.hex(values[i]) + ",")
              .collect(Collectors.joining(" ")));
    }
    return lines;
  }

  /**
   * Draws one of some frames of equal size, with its corner at the pixel x, y.
   *
   * @param frame counts on past the last frame
   */
  void put(
      Code code, String label, List<Bitmap> frames, boolean isDots, Term frame, Term x, Term y) {
    List<Bitmap> possible =
        frame.isConstant() ? List.of(frames.get((int) frame.constant() % frames.size())) : frames;
    keep(label, possible, isDots)
        .ifPresent(
            kept -> {
              String step = Expressions.cast("size_t", frame.toString());
              String art =
                  kept.table
                      + (possible.size() == 1
                          ? ""
                          : " + " + step + " % " + frames.size() + " * " + kept.width * kept.bands);
              String head =
                  kept.bands > 1
                      ? "put_tall(p, " + art + ", " + kept.width + ", " + kept.bands
                      : "put(p, " + art + ", " + kept.width;
              unit.useIf(kept.bands > 1, Feature.ANY_PAGE);
              code.line(head + ", " + x.plus(kept.left) + ", " + y + ");");
            });
  }

  /** Makes a view of one whole page show nothing but a picture no higher than that. */
  void replace(Code code, String label, Bitmap picture, boolean isDots, Term x) {
    code.line(
        keep(label, List.of(picture), isDots)
            .map(
                kept ->
                    "replace(p, "
                        + kept.table
                        + ", "
                        + kept.width
                        + ", "
                        + x.plus(kept.left)
                        + ");")
            .orElse("clear(p);"));
  }

  /**
   * A function that sets the item of a list with a given number, and returns the pen's next place.
   */
  String list(List<Option> options) {
    return lists.computeIfAbsent(options, this::defineList);
  }

  private String defineList(List<Option> options) {
    String name = unit.name("list_", options.get(0).label);
    String art = unit.name(name + "_art");
    int bands =
        Math.max(
            1,
            options.stream()
                .mapToInt(option -> Canvases.pagesOf(option.picture.height()))
                .max()
                .orElseThrow());
    int[] places = new int[options.size()];
    int bytes = 0;
    Code table = new Code().open("static const uint8_t " + art + "[] IN_FLASH =");
    for (int i = 0; i < places.length; i++) {
      Bitmap picture = options.get(i).picture;
      table.line(Comments.inC(options.get(i).label));
      hexLines(columns(Bitmap.of(picture.width(), 8 * bands, picture::lit))).forEach(table::line);
      places[i] = bytes;
      bytes += picture.width() * bands;
    }
    unit.table(art, (bytes == 0 ? table.line("0") : table).close(";"), "pictures", bytes);
    unit.useIf(bands > 1, Feature.ANY_PAGE);
    List<String> facts =
        Stream.of("_place", "_width", "_left", "_gap").map(fact -> unit.name(name + fact)).toList();
    Lookups perItem = new Lookups(unit, "lists", "size_t item");
    perItem.add(facts.get(0), "size_t", places);
    perItem.add(facts.get(1), "coord", options, option -> option.picture.width());
    perItem.add(facts.get(2), "coord", options, Option::left);
    perItem.add(facts.get(3), "coord", options, option -> option.advance - option.picture.width());
    String body =
        """
        coord width = %s(item);
        put_tall(p, %s + %s(item), width, %s, x + %s(item), y);
        return x + width + %s(item);"""
            .formatted(facts.get(1), art, facts.get(0), bands, facts.get(2), facts.get(3));
    unit.function(
        Definition.Section.SCRIPT,
        "",
        "static coord " + name + "(" + unit.api().player() + ", size_t item, coord x, coord y)",
        body);
    return name;
  }

  /** Dark columns at the sides and dark bands below are not kept. */
  private Optional<Kept> keep(String label, List<Bitmap> frames, boolean isDots) {
    int width = frames.get(0).width();
    int[] inked =
        IntStream.range(0, width * Canvases.pagesOf(frames.get(0).height()))
            .filter(
                i -> frames.stream().anyMatch(frame -> frame.column(i % width, i / width * 8) != 0))
            .toArray();
    if (inked.length == 0) {
      return Optional.empty();
    }
    int left = IntStream.of(inked).map(i -> i % width).min().orElseThrow();
    int keptWidth = IntStream.of(inked).map(i -> i % width).max().orElseThrow() + 1 - left;
    int bands = inked[inked.length - 1] / width + 1;
    List<Bitmap> cut = new ArrayList<>();
    for (Bitmap frame : frames) {
      cut.add(Bitmap.of(keptWidth, 8 * bands, (x, y) -> frame.lit(left + x, y)));
    }
    return Optional.of(
        new Kept(
            tables.computeIfAbsent(cut, unused -> define(label, cut, isDots)),
            left,
            keptWidth,
            bands));
  }

  private String define(String label, List<Bitmap> frames, boolean isDots) {
    String name = unit.name("art_", label);
    Code code =
        new Code().line(Comments.inC(label)).open("static const uint8_t " + name + "[] IN_FLASH =");
    int bytes = 0;
    for (Bitmap frame : frames) {
      if (isDots
          && frame.width() <= WIDEST_IN_A_COMMENT
          && frame.height() * frames.size() <= MOST_ROWS_IN_A_COMMENT) {
        frame.rows().forEach(row -> code.line("/* " + row + " */"));
      }
      int[] columns = columns(frame);
      hexLines(columns).forEach(code::line);
      bytes += columns.length;
    }
    unit.table(name, code.close(";"), "pictures", bytes);
    return name;
  }
}
