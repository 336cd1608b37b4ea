package org.ledscript.dsl.internal.lower.wiring;

import java.util.List;
import org.ledscript.runtime.internal.model.board.ChipId;

/** A chip, and how many of its registers drive LEDs. */
public record Driver(ChipId id, int registers) {
  /** How many registers these chips have, if each starts at {@code first}. */
  public static int registersFrom(int first, List<Driver> drivers) {
    return drivers.stream().mapToInt(driver -> driver.registersFrom(first)).sum();
  }

  int registersFrom(int first) {
    return Math.max(0, registers - first);
  }
}
