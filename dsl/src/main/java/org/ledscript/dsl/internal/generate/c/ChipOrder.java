package org.ledscript.dsl.internal.generate.c;

import java.util.ArrayList;
import java.util.List;
import org.ledscript.runtime.internal.chips.Protocol;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Board;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.ChipId;

/**
 * The player's numbers for chips: the MAX chains first, and each chain in the order of its wire.
 */
final class ChipOrder {
  private final Board board;
  private final List<ChipId> chips = new ArrayList<>();
  private final int[] firstOfChain;
  private final int maxChipCount;

  ChipOrder(Board board) {
    this.board = board;
    firstOfChain = new int[board.chains().size()];
    addChains(Protocol.WORDS);
    maxChipCount = chips.size();
    addChains(Protocol.DOTS_AND_CONTROL);
  }

  List<ChipId> all() {
    return chips;
  }

  List<ChipId> maxChips() {
    return chips.subList(0, maxChipCount);
  }

  List<ChipId> hcmsChips() {
    return chips.subList(maxChipCount, chips.size());
  }

  int firstOf(int chain) {
    return firstOfChain[chain];
  }

  int numberOf(ChipId chip) {
    return firstOfChain[chip.chain()] + chainOf(chip).chipCount() - 1 - chip.index();
  }

  Chain chainOf(ChipId chip) {
    return board.chains().get(chip.chain());
  }

  private void addChains(Protocol protocol) {
    for (int chain = 0; chain < firstOfChain.length; chain++) {
      if (Families.protocol(board.chains().get(chain)) == protocol) {
        firstOfChain[chain] = chips.size();
        for (int index = board.chains().get(chain).chipCount() - 1; index >= 0; index--) {
          chips.add(new ChipId(chain, index));
        }
      }
    }
  }
}
