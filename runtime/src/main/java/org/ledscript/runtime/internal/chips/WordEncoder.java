package org.ledscript.runtime.internal.chips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.ledscript.runtime.internal.model.board.Chain;

/** Packs the words of a chain's MAX chips: as many pulses as the busiest chip needs. */
final class WordEncoder implements Encoder {
  private static final int DIGITS = 8;

  private final List<ChipState> states = new ArrayList<>();
  private final List<WordChip> chips = new ArrayList<>();

  WordEncoder(Chain chain, List<Family> families, List<Integer> levels) {
    for (int i = 0; i < chain.chipCount(); i++) {
      ChipState state = new ChipState(DIGITS, levels.get(i));
      WordFamily family = (WordFamily) families.get(i);
      states.add(state);
      chips.add(family.wordChip(state, chain.scanDigits().get(i)));
    }
  }

  @Override
  public List<ChipState> chips() {
    return states;
  }

  @Override
  public void update(boolean everything, Pulses pulses) {
    int needed = 0;
    for (WordChip chip : chips) {
      needed = Math.max(needed, chip.plan(everything));
    }
    for (int i = 0; i < needed; i++) {
      int pulse = i;
      pulses.add(false, pack(chip -> chips.get(chip).word(pulse)));
    }
  }

  @Override
  public void write(int firstChip, int lastChip, int address, int value, Pulses pulses) {
    for (int i = firstChip; i <= lastChip; i++) {
      states.get(i).heldByRawWrite = true;
      chips.get(i).noteRawWrite(address, value);
    }
    pulses.add(false, pack(chip -> chip < firstChip || chip > lastChip ? 0 : address << 8 | value));
  }

  @Override
  public void describe(List<Object> state) {
    for (WordChip chip : chips) {
      chip.wanted.describe(state);
      state.add(Arrays.toString(chip.sent));
    }
  }

  /** The word of the farthest chip goes first. */
  private byte[] pack(IntUnaryOperator wordOfChip) {
    byte[] bytes = new byte[2 * chips.size()];
    for (int chip = 0, at = bytes.length - 2; at >= 0; chip++, at -= 2) {
      int word = wordOfChip.applyAsInt(chip);
      bytes[at] = (byte) (word >> 8);
      bytes[at + 1] = (byte) word;
    }
    return bytes;
  }
}
