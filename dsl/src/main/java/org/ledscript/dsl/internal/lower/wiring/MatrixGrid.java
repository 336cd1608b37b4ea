package org.ledscript.dsl.internal.lower.wiring;

import static org.ledscript.dsl.internal.lower.wiring.Wiring.LINES;

import java.util.ArrayList;
import java.util.List;
import org.ledscript.runtime.internal.model.board.ChipId;

/** Modules in rows of equal length, with the first chip in one corner. */
public record MatrixGrid(int rows, boolean entryBottom, boolean entryLeft, boolean serpentine) {
  /** Where each chip's module is. The number of chips is a multiple of the number of rows. */
  public List<Placement> place(List<ChipId> chips) {
    int columns = chips.size() / rows;
    List<Placement> placements = new ArrayList<>();
    for (int i = 0; i < chips.size(); i++) {
      int row = i / columns;
      int step = i % columns;
      boolean runsBack = serpentine && row % 2 == 1;
      int column = entryLeft != runsBack ? step : columns - 1 - step;
      Dot corner = new Dot(column * LINES, (entryBottom ? rows - 1 - row : row) * LINES);
      placements.add(
          new Placement(
              chips.get(i), corner, runsBack ? Orientation.UPSIDE_DOWN : Orientation.UPRIGHT));
    }
    return placements;
  }
}
