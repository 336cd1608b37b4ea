package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Led;

/** Finds the cheapest way to read each chip's registers from the canvas. */
final class WiringTables {
  /** In the order of the WIRED_BY constants. */
  private enum Way {
    ROWS,
    COLUMNS,
    MIRRORED_COLUMNS,
    DOTS
  }

  /** Where one bit of a register comes from. */
  private record Source(int register, int bit, int place, int row) {}

  /** Eight bytes in a row of the canvas, whose rows are the registers. */
  private record Tile(int place, boolean mirrored, boolean upsideDown) {
    boolean explains(Source source) {
      return source.place == place + (mirrored ? source.bit : 7 - source.bit)
          && source.row == (upsideDown ? 7 - source.register : source.register);
    }
  }

  private record Wired(List<Source> sources, Way way, Optional<Tile> tile) {}

  private final TranslationUnit unit;
  private final ChipOrder order;
  private final int nowhere;
  private final Map<ChipId, List<Source>> sources = new HashMap<>();

  WiringTables(TranslationUnit unit, Board board, ChipOrder order, Canvases canvases) {
    this.unit = unit;
    this.order = order;
    nowhere = canvases.size();
    order.all().forEach(chip -> sources.put(chip, new ArrayList<>()));
    for (int display = 0; display < board.displays().size(); display++) {
      for (Led led : board.displays().get(display).leds()) {
        sourcesOf(led.chip())
            .add(
                new Source(
                    led.register(),
                    led.bit(),
                    canvases.place(display, led.x(), led.y()),
                    led.y() % 8));
      }
    }
  }

  /** Where the twenty columns of an HCMS IC begin. */
  int cellsPlace(ChipId chip) {
    return sourcesOf(chip).stream().mapToInt(Source::place).min().orElse(nowhere);
  }

  void define() {
    List<Wired> chips = order.maxChips().stream().map(chip -> classify(sourcesOf(chip))).toList();
    Set<Way> ways = chips.stream().map(Wired::way).collect(Collectors.toSet());
    unit.useIf(ways.contains(Way.ROWS), Feature.ROW_WIRING);
    unit.useIf(
        ways.contains(Way.COLUMNS) || ways.contains(Way.MIRRORED_COLUMNS), Feature.COLUMN_WIRING);
    unit.useIf(ways.contains(Way.MIRRORED_COLUMNS), Feature.MIRRORED_COLUMNS);
    unit.useIf(ways.contains(Way.DOTS), Feature.DOT_WIRING);
    unit.useIf(
        chips.stream().anyMatch(chip -> chip.tile.filter(Tile::upsideDown).isPresent()),
        Feature.UPSIDE_DOWN_TILES);
    unit.include("wiring.c");

    Lookups perChip = new Lookups(unit, "wiring", "chip_number chip");
    perChip.add("chip_wiring", IntType.UINT8, chips, chip -> chip.way.ordinal());
    // Chips that are no tile borrow one, which keeps a fact the same for all.
    Tile any =
        chips.stream()
            .flatMap(chip -> chip.tile.stream())
            .findFirst()
            .orElse(new Tile(0, false, false));
    perChip.add("tile_place", "place", chips, chip -> chip.tile.orElse(any).place);
    perChip.add("tile_is_mirrored", "bool", chips, chip -> chip.tile.orElse(any).mirrored ? 1 : 0);
    perChip.add(
        "tile_is_upside_down", "bool", chips, chip -> chip.tile.orElse(any).upsideDown ? 1 : 0);
    defineColumns(chips);
    defineDots(chips, perChip);
    new Lookups(unit, "wiring", "chip_number ic")
        .add("cells_place", "place", order.hcmsChips(), this::cellsPlace);
  }

  private void defineColumns(List<Wired> chips) {
    int[] places = new int[8 * chips.size()];
    Arrays.fill(places, nowhere);
    for (int chip = 0; chip < chips.size(); chip++) {
      for (Source source : chips.get(chip).sources) {
        places[8 * chip + source.register] = source.place;
      }
    }
    new Lookups(unit, "wiring", "size_t digit").add("column_place", "place", places);
  }

  private void defineDots(List<Wired> chips, Lookups perChip) {
    int[] tableOf = new int[chips.size()];
    int[] places = new int[64 * (int) chips.stream().filter(chip -> chip.way == Way.DOTS).count()];
    int[] rows = new int[places.length];
    Arrays.fill(places, nowhere);
    Arrays.fill(rows, 1);
    for (int chip = 0, table = 0; chip < chips.size(); chip++) {
      if (chips.get(chip).way == Way.DOTS) {
        for (Source source : chips.get(chip).sources) {
          int led = 64 * table + 8 * source.register + 7 - source.bit;
          places[led] = source.place;
          rows[led] = 1 << source.row;
        }
        tableOf[chip] = table++;
      }
    }
    perChip.add("dot_table_of", "chip_number", tableOf);
    Lookups perLed = new Lookups(unit, "wiring", "size_t led");
    perLed.add("dot_place", "place", places);
    perLed.add("dot_row", IntType.UINT8, rows);
  }

  private static Wired classify(List<Source> sources) {
    int first = sources.stream().mapToInt(Source::place).min().orElse(0);
    Optional<Tile> tile =
        IntStream.range(0, 4)
            .mapToObj(i -> new Tile(first, i % 2 == 1, i / 2 == 1))
            .filter(
                candidate -> sources.size() == 64 && sources.stream().allMatch(candidate::explains))
            .findFirst();
    long registers = sources.stream().map(Source::register).distinct().count();
    boolean wholeBytes =
        sources.size() == 8 * registers
            && sources.stream()
                    .map(source -> List.of(source.register, source.place))
                    .distinct()
                    .count()
                == registers;
    Way way = Way.DOTS;
    if (tile.isPresent()) {
      way = Way.ROWS;
    } else if (wholeBytes && sources.stream().allMatch(source -> source.bit == source.row)) {
      way = Way.COLUMNS;
    } else if (wholeBytes && sources.stream().allMatch(source -> source.bit == 7 - source.row)) {
      way = Way.MIRRORED_COLUMNS;
    }
    return new Wired(sources, way, tile);
  }

  private List<Source> sourcesOf(ChipId chip) {
    return Objects.requireNonNull(sources.get(chip));
  }
}
