package org.ledscript.dsl.internal.lower.board;

import org.ledscript.dsl.internal.ast.PartGroup;
import org.ledscript.dsl.internal.lower.wiring.Driver;
import org.ledscript.runtime.internal.chips.Family;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.board.Part;

/**
 * A driver IC on a chain.
 *
 * @param label its part as a script names it: {@code bus[2]}
 * @param group where the script lists the part
 */
record ChainChip(ChipId id, Part part, String label, PartGroup group) {
  Driver driver() {
    return new Driver(id, part.registers());
  }

  boolean drivesCharacters() {
    return Families.of(part).ledPins() == Family.LedPins.NONE;
  }
}
