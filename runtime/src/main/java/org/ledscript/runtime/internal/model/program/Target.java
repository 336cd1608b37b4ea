package org.ledscript.runtime.internal.model.program;

import java.util.List;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.DisplayKind;

/**
 * A display or a zone: a rectangle, in units, of the display with the given index.
 *
 * @param chips the chips with an LED inside the rectangle, in the display's order
 */
public record Target(
    String name,
    int display,
    DisplayKind kind,
    int x,
    int y,
    int width,
    int height,
    List<ChipId> chips) {
  public Target {
    chips = List.copyOf(chips);
  }
}
