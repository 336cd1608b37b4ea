package org.ledscript.dsl.internal.lower.wiring;

import static org.ledscript.runtime.internal.model.board.DisplayKind.CHARACTERS;

import java.util.ArrayList;
import java.util.List;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Led;

/** Rows of HCMS cells. Each row is filled from the right, and the top row first. */
public record CharactersLayout(int rows) {
  /** The rows of a cell that have LEDs. */
  public static final int DOT_ROWS = 7;

  private static final int CELLS_PER_CHIP = 4;

  /** The number of chips is a multiple of the number of rows. */
  public Wiring wire(List<ChipId> chips) {
    int chipsPerRow = chips.size() / rows;
    int columns = CELLS_PER_CHIP * CHARACTERS.unitWidth();
    List<Led> leds = new ArrayList<>();
    for (int i = 0; i < chips.size(); i++) {
      int left = (chipsPerRow - 1 - i % chipsPerRow) * columns;
      int top = i / chipsPerRow * CHARACTERS.unitHeight();
      for (int column = 0; column < columns; column++) {
        for (int bit = 0; bit < DOT_ROWS; bit++) {
          leds.add(new Led(left + column, top + bit, chips.get(i), column, bit));
        }
      }
    }
    return new Wiring(chipsPerRow * CELLS_PER_CHIP, rows, leds, Wiring.LINES);
  }
}
