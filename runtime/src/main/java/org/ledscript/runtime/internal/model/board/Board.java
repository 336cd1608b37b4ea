package org.ledscript.runtime.internal.model.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** All the hardware of a script, each list in the order declared. */
public record Board(List<Chain> chains, List<Display> displays) {
  /** The level of a chip that no display gives one. */
  public static final int DEFAULT_BRIGHTNESS = 8;

  public Board {
    chains = List.copyOf(chains);
    displays = List.copyOf(displays);
  }

  /** The level that each chip of a chain starts with; the last display on a chip decides. */
  public List<Integer> startLevels(int chain) {
    List<Integer> levels =
        new ArrayList<>(Collections.nCopies(chains.get(chain).chipCount(), DEFAULT_BRIGHTNESS));
    for (Display display : displays) {
      for (ChipId chip : display.chips()) {
        if (chip.chain() == chain) {
          levels.set(chip.index(), display.brightness());
        }
      }
    }
    return levels;
  }
}
