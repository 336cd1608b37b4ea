package org.ledscript.runtime.internal.chips;

import java.util.List;
import org.ledscript.runtime.internal.model.board.Chain;

/** A family that takes 16-bit words of address and data. Such families can share a chain. */
public interface WordFamily extends Family {
  /** The encoder of one chip. */
  WordChip wordChip(ChipState wanted, int scanDigits);

  @Override
  default Protocol protocol() {
    return Protocol.WORDS;
  }

  @Override
  default Encoder encoder(Chain chain, List<Family> families, List<Integer> levels) {
    return new WordEncoder(chain, families, levels);
  }
}
