package org.ledscript.runtime.internal.chips;

import java.util.List;

/** How data is framed on the wire. Parts can share a chain only if they agree on it. */
public enum Protocol {
  /** A pulse has a 16-bit word of address and data for each chip. */
  WORDS(16, List.of()),
  /** An RS line says whether a pulse has columns of dots, or a control byte for each chip. */
  DOTS_AND_CONTROL(8, List.of("dot", "ctl"));

  private final int writeBits;
  private final List<String> pulseKinds;

  Protocol(int writeBits, List<String> pulseKinds) {
    this.writeBits = writeBits;
    this.pulseKinds = pulseKinds;
  }

  /** The bits for each chip in a pulse that writes a register. */
  public int writeBits() {
    return writeBits;
  }

  /** What a trace calls a pulse with RS low, and one with RS high; empty if all are alike. */
  public List<String> pulseKinds() {
    return pulseKinds;
  }

  /** Whether a chain's picture is one shift register, so that a short pulse moves it along. */
  public boolean shiftsPicture() {
    return this == DOTS_AND_CONTROL;
  }
}
