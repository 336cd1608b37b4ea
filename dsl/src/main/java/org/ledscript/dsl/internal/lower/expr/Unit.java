package org.ledscript.dsl.internal.lower.expr;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;

/** A word that may follow a number, and how many base units of its dimension it is. */
public record Unit(String symbol, Dimension dimension, int factor) {
  public static final List<Unit> ALL =
      List.of(
          new Unit("ms", Dimension.TIME, 1),
          new Unit("s", Dimension.TIME, 1000),
          new Unit("min", Dimension.TIME, 60_000),
          new Unit("Hz", Dimension.FREQUENCY, 1),
          new Unit("kHz", Dimension.FREQUENCY, 1000),
          new Unit("MHz", Dimension.FREQUENCY, 1_000_000),
          new Unit("V", Dimension.VOLTAGE, 1),
          new Unit("mA", Dimension.CURRENT, 1),
          new Unit("A", Dimension.CURRENT, 1000),
          new Unit("Ohm", Dimension.RESISTANCE, 1),
          new Unit("kOhm", Dimension.RESISTANCE, 1000),
          new Unit("Ω", Dimension.RESISTANCE, 1),
          new Unit("kΩ", Dimension.RESISTANCE, 1000),
          new Unit("pF", Dimension.CAPACITANCE, 1),
          new Unit("°C", Dimension.TEMPERATURE, 1),
          new Unit("degC", Dimension.TEMPERATURE, 1));

  /** NFC makes the ohm sign and the Greek omega one character. */
  public static Optional<Unit> of(String symbol) {
    String normal = Normalizer.normalize(symbol, Normalizer.Form.NFC);
    return ALL.stream().filter(unit -> unit.symbol.equals(normal)).findFirst();
  }
}
