package org.ledscript.runtime.internal.model.board;

import java.util.ArrayList;
import java.util.List;

/**
 * One chip-select line and the parts on it, nearest the controller first.
 *
 * @param scanDigits for each chip, how many digit registers it scans; 8 on HCMS
 * @param refreshMs the period of the full rewrite, or 0 for none
 */
public record Chain(
    String name,
    List<Part> parts,
    List<Integer> scanDigits,
    int clockHz,
    int refreshMs,
    Electrics electrics) {
  public Chain {
    parts = List.copyOf(parts);
    scanDigits = List.copyOf(scanDigits);
  }

  /** The number of driver ICs. An eight-character HCMS part holds two. */
  public int chipCount() {
    return scanDigits.size();
  }

  /** The part that each driver IC sits in, nearest first. */
  public List<Part> partOfEachChip() {
    List<Part> result = new ArrayList<>();
    for (Part part : parts) {
      for (int i = 0; i < part.chips(); i++) {
        result.add(part);
      }
    }
    return result;
  }
}
