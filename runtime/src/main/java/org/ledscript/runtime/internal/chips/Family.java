package org.ledscript.runtime.internal.chips;

import java.util.List;
import org.ledscript.runtime.internal.model.board.Chain;
import org.ledscript.runtime.internal.model.board.Electrics;
import org.ledscript.runtime.internal.model.board.Part;

/** A group of parts that share a register map and a protocol. */
public interface Family {
  /** How the LEDs are connected to the chip. */
  enum LedPins {
    /** Each pin is a digit line or a segment line, so the LEDs form a plain matrix. */
    SEPARATE,
    /** A pin is the digit line of one digit and a segment line of the others (charlieplexing). */
    SHARED,
    /** The LEDs are inside the part. */
    NONE
  }

  /** The name used in messages, such as MAX695x. */
  String name();

  /** Every part and order code. */
  List<Part> parts();

  /**
   * Why a code that looks like one of this family's cannot be used, and what to do; else empty.
   *
   * @param code in upper case, without its hyphen
   */
  default String whyRefused(String code) {
    return "";
  }

  RegisterMap registers();

  /**
   * A new encoder for a chain that starts with this family, with each chip at its level.
   *
   * @param families that of each part
   */
  Encoder encoder(Chain chain, List<Family> families, List<Integer> levels);

  /** The limits, current and heat of each IC in one of this family's parts. */
  ElectricalModel model(Part part, Electrics electrics);

  /** One IC of one of this family's parts, in the data sheet's power-up state. */
  SimulatedChip simulate(Part part, Electrics electrics);

  /** The peak currents that a register chooses from, in mA; none if a resistor sets it. */
  default List<Double> currentSettings() {
    return List.of();
  }

  /** What may follow the part's code in an order: lead-free, on tape. */
  default List<String> packings(Part part) {
    return List.of();
  }

  LedPins ledPins();

  /** Whether another part can follow on the chain. */
  boolean hasDataOut();

  /** Whether the digits have two planes, between which the chip blinks by itself. */
  default boolean hasPlanes() {
    return !registers().with(Register.Role.BLINK).isEmpty();
  }

  Protocol protocol();
}
