package org.ledscript.dsl.internal.analysis.worstcase.pixels;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Led;

/**
 * LEDs of one chain that every target covers either wholly or not at all. They are held as bits,
 * with a run of words for each chip and a byte for each register. The pixels of a display that have
 * no LED make areas too, with no chips, because a slide can bring them into sight.
 */
public final class Area {
  final int index;
  final int display;
  final List<ChipId> chips;
  final int cells;
  final int wordsPerCell;
  final int[] x;
  final int[] y;
  final int[] bit;
  final long[] all;

  private Area(int index, int display, List<ChipId> chips, int wordsPerCell, int pixels) {
    this.index = index;
    this.display = display;
    this.chips = chips;
    this.cells = Math.max(1, chips.size());
    this.wordsPerCell = wordsPerCell;
    x = new int[pixels];
    y = new int[pixels];
    bit = new int[pixels];
    all = new long[cells * wordsPerCell];
  }

  static Area wired(int index, int display, List<Led> leds) {
    Map<ChipId, Integer> cells = new LinkedHashMap<>();
    leds.forEach(led -> cells.putIfAbsent(led.chip(), cells.size()));
    int words = leds.stream().mapToInt(Led::register).max().orElse(0) / Long.BYTES + 1;
    Area area = new Area(index, display, List.copyOf(cells.keySet()), words, leds.size());
    for (int i = 0; i < leds.size(); i++) {
      Led led = leds.get(i);
      int first = cells.getOrDefault(led.chip(), 0) * words * Long.SIZE;
      area.place(i, led.x(), led.y(), first + led.register() * Byte.SIZE + led.bit());
    }
    return area;
  }

  static Area unwired(int index, int display, int stride, List<Integer> pixels) {
    Area area = new Area(index, display, List.of(), pixels.size() / Long.SIZE + 1, pixels.size());
    for (int i = 0; i < pixels.size(); i++) {
      area.place(i, pixels.get(i) % stride, pixels.get(i) / stride, i);
    }
    return area;
  }

  /** Its place in {@link Areas#all}. */
  public int index() {
    return index;
  }

  /** The chip of each cell. */
  public List<ChipId> chips() {
    return chips;
  }

  /** The cell that one of its LEDs is in. */
  int cell(int led) {
    return bit[led] / Long.SIZE / wordsPerCell;
  }

  int count(long[] bits, int cell) {
    int count = 0;
    for (int word = cell * wordsPerCell; word < (cell + 1) * wordsPerCell; word++) {
      count += Long.bitCount(bits[word]);
    }
    return count;
  }

  private void place(int i, int column, int row, int position) {
    x[i] = column;
    y[i] = row;
    bit[i] = position;
    Bits.set(all, position);
  }
}
