package org.ledscript.cli.internal.capture;

import java.util.BitSet;
import org.ledscript.runtime.internal.families.Families;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.simulator.Pins;

/** Joins channels of a capture to the pins of a simulated chain. */
record Probe(Pins pins, int clock, int data, int select, int registerSelect) {
  private static final int NONE = -1;

  static Probe attach(Chain chain, Pins pins, SignalFinder finder) {
    return new Probe(
        pins,
        finder.channel(chain.name(), Pin.CLOCK),
        finder.channel(chain.name(), Pin.DATA),
        finder.channel(chain.name(), Pin.SELECT),
        Families.hasRegisterSelect(chain)
            ? finder.channel(chain.name(), Pin.REGISTER_SELECT)
            : NONE);
  }

  void addChannelsTo(BitSet watched) {
    watched.set(clock);
    watched.set(data);
    watched.set(select);
    if (registerSelect != NONE) {
      watched.set(registerSelect);
    }
  }

  /** Returns whether the chips latched. */
  boolean drive(BitSet levels) {
    boolean control = registerSelect != NONE && levels.get(registerSelect);
    return pins.set(levels.get(clock), levels.get(data), levels.get(select), control);
  }
}
