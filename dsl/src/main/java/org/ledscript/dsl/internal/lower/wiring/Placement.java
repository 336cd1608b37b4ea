package org.ledscript.dsl.internal.lower.wiring;

import static org.ledscript.dsl.internal.lower.wiring.Wiring.LINES;

import org.ledscript.runtime.internal.model.board.ChipId;

/** Where on the panel a module's top left corner is, and how the module is mounted. */
public record Placement(ChipId chip, Dot corner, Orientation orientation) {
  public boolean overlaps(Placement other) {
    return Math.abs(corner.x() - other.corner.x()) < LINES
        && Math.abs(corner.y() - other.corner.y()) < LINES;
  }
}
