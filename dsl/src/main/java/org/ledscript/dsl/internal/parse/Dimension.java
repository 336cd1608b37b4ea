package org.ledscript.dsl.internal.parse;

import java.util.List;

/** What a unit measures. Amounts are kept in the base unit, which each constant names. */
public enum Dimension {
  /** Milliseconds. */
  TIME("a duration"),
  /** Hertz. */
  FREQUENCY("a frequency"),
  /** Volts. */
  VOLTAGE("a voltage"),
  /** Milliamperes. */
  CURRENT("a current"),
  /** Ohms. */
  RESISTANCE("a resistance"),
  /** Picofarads. */
  CAPACITANCE("a capacitance"),
  /** Degrees Celsius. */
  TEMPERATURE("a temperature");

  private final String noun;

  Dimension(String noun) {
    this.noun = noun;
  }

  /** With its article. */
  public String noun() {
    return noun;
  }

  /** The spellings of its usual units. */
  public List<String> symbols() {
    return Unit.USUAL.stream().filter(unit -> unit.dimension() == this).map(Unit::symbol).toList();
  }
}
