package org.ledscript.cli.internal.identify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.ledscript.runtime.Bus;
import org.ledscript.runtime.internal.chips.Encoder;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Chain;

/** Gets a pattern onto the real display. */
@FunctionalInterface
public interface PatternOutput {
  void show(TestPattern card) throws IOException;

  /** Sends each pattern to the only chain of a bus, assuming nothing about its chips. */
  static PatternOutput on(Bus bus, Chain chain) {
    Encoder encoder =
        Families.encoder(chain, Collections.nCopies(chain.chipCount(), TestPattern.LEVEL));
    return card -> {
      for (int i = 0; i < chain.chipCount(); i++) {
        int chip = i;
        Arrays.setAll(encoder.chips().get(chip).picture, register -> card.value(chip, register));
      }
      List<byte[]> pulses = new ArrayList<>();
      encoder.update(true, (control, bytes) -> pulses.add(bytes));
      for (byte[] pulse : pulses) {
        bus.send(0, false, pulse);
      }
      bus.flush();
    };
  }
}
