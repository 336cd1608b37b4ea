package org.ledscript.dsl.internal.parse;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A word that may follow a number, and how many base units of its dimension it is. */
public record Unit(String symbol, Dimension dimension, BigDecimal factor) {
  /** Those that messages and editors offer. */
  public static final List<Unit> USUAL =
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

  public static final List<Unit> ALL =
      Stream.concat(
              USUAL.stream(),
              Stream.of(
                  new Unit("ns", Dimension.TIME, 1e-6),
                  new Unit("us", Dimension.TIME, 1e-3),
                  new Unit("μs", Dimension.TIME, 1e-3),
                  new Unit("h", Dimension.TIME, 3_600_000),
                  new Unit("GHz", Dimension.FREQUENCY, 1e9),
                  new Unit("mV", Dimension.VOLTAGE, 1e-3),
                  new Unit("kV", Dimension.VOLTAGE, 1000),
                  new Unit("uA", Dimension.CURRENT, 1e-3),
                  new Unit("μA", Dimension.CURRENT, 1e-3),
                  new Unit("MOhm", Dimension.RESISTANCE, 1e6),
                  new Unit("MΩ", Dimension.RESISTANCE, 1e6),
                  new Unit("nF", Dimension.CAPACITANCE, 1000),
                  new Unit("uF", Dimension.CAPACITANCE, 1e6),
                  new Unit("μF", Dimension.CAPACITANCE, 1e6)))
          .toList();

  private Unit(String symbol, Dimension dimension, double factor) {
    this(symbol, dimension, BigDecimal.valueOf(factor));
  }

  /** NFKC makes the ohm sign a Greek omega, and the micro sign a Greek mu. */
  public static Optional<Unit> of(String symbol) {
    String normal = Normalizer.normalize(symbol, Normalizer.Form.NFKC);
    return ALL.stream().filter(unit -> unit.symbol.equals(normal)).findFirst();
  }
}
