package org.ledscript.runtime.internal.chips.hcms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ledscript.runtime.internal.chips.ChipState;
import org.ledscript.runtime.internal.chips.Encoder;
import org.ledscript.runtime.internal.model.board.Chain;

/**
 * The pulses for a chain of HCMS parts. Its arrays are in the order sent: the farthest IC first.
 * Control words go out once for each IC, which is right in serial and in simultaneous mode.
 */
final class HcmsEncoder implements Encoder {
  private static final byte ALL_DOTS = 0x7F;

  private final List<ChipState> states = new ArrayList<>();
  private final byte[] currentBits;
  private final byte[] control1;
  private byte[] sentControl0;
  private byte[] sentDots;

  HcmsEncoder(Chain chain, List<Integer> levels) {
    levels.forEach(level -> states.add(new ChipState(Hcms.COLUMNS, level)));
    currentBits = new byte[states.size()];
    control1 = new byte[states.size()];
    sentControl0 = new byte[states.size()];
    sentDots = new byte[states.size() * Hcms.COLUMNS];
    Arrays.fill(currentBits, (byte) Hcms.currentBits(chain.electrics()));
    Arrays.fill(control1, (byte) (Hcms.SELECT_CONTROL_1 | Hcms.prescalerBit(chain.electrics())));
  }

  @Override
  public List<ChipState> chips() {
    return states;
  }

  @Override
  public void update(boolean everything, Pulses pulses) {
    if (everything) {
      pulses.add(true, control1.clone());
    }
    byte[] dots = dots();
    int kept = everything ? 0 : overlap(sentDots, dots);
    if (kept < dots.length) {
      pulses.add(false, Arrays.copyOfRange(dots, kept, dots.length));
    }
    sentDots = dots;
    updateControl0(everything, pulses);
  }

  @Override
  public void write(int firstChip, int lastChip, int address, int value, Pulses pulses) {
    for (int chip = firstChip; chip <= lastChip; chip++) {
      int place = states.size() - 1 - chip;
      if (address == Hcms.CONTROL_1) {
        control1[place] = (byte) (Hcms.SELECT_CONTROL_1 | value);
      } else {
        currentBits[place] = (byte) (value & Hcms.CURRENT);
        states.get(chip).level = value & Hcms.PWM;
        states.get(chip).asleep = (value & Hcms.AWAKE) == 0;
      }
    }
    if (address == Hcms.CONTROL_1) {
      pulses.add(true, control1.clone());
    } else {
      updateControl0(true, pulses);
    }
  }

  @Override
  public void describe(List<Object> state) {
    states.forEach(chip -> chip.describe(state));
    state.add(Arrays.deepToString(new byte[][] {currentBits, control1, sentControl0}));
  }

  private byte[] dots() {
    byte[] dots = new byte[sentDots.length];
    for (int i = 0; i < dots.length; i++) {
      ChipState chip = states.get(states.size() - 1 - i / Hcms.COLUMNS);
      dots[i] = chip.lampTest ? ALL_DOTS : (byte) chip.picture[i % Hcms.COLUMNS];
    }
    return dots;
  }

  /** A lamp test wakes the chip, as the test register of a MAX chip does. */
  private void updateControl0(boolean always, Pulses pulses) {
    byte[] words = new byte[states.size()];
    for (int place = 0; place < words.length; place++) {
      ChipState chip = states.get(words.length - 1 - place);
      int awake = chip.asleep && !chip.lampTest ? 0 : Hcms.AWAKE;
      words[place] = (byte) (awake | currentBits[place] | chip.intensity());
    }
    if (always || !Arrays.equals(words, sentControl0)) {
      sentControl0 = words;
      pulses.add(true, words.clone());
    }
  }

  /** The length of the longest end of {@code old} that {@code next} starts with, in linear time. */
  private static int overlap(byte[] old, byte[] next) {
    int[] border = new int[next.length];
    for (int i = 1, length = 0; i < next.length; i++) {
      length = extend(next, border, length, next[i]);
      border[i] = length;
    }
    int length = 0;
    for (byte column : old) {
      length = extend(next, border, length, column);
    }
    return length;
  }

  private static int extend(byte[] next, int[] border, int matched, byte column) {
    int length = matched;
    while (length > 0 && next[length] != column) {
      length = border[length - 1];
    }
    return next[length] == column ? length + 1 : 0;
  }
}
