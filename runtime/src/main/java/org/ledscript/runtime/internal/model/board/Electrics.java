package org.ledscript.runtime.internal.model.board;

import org.jspecify.annotations.Nullable;

/** The electrical properties of a chain. Null means that the script gives no value. */
public record Electrics(
    @Nullable Double supplyVolts,
    @Nullable Double ledSupplyVolts,
    @Nullable Double logicVolts,
    @Nullable Double rsetOhms,
    @Nullable Double currentMilliamps,
    double ledDropVolts,
    @Nullable Double csetPicofarads,
    @Nullable Double oscillatorHz,
    boolean externalDrivers,
    double ambientCelsius,
    @Nullable Double budgetMilliamps) {
  /** A chain that states nothing. */
  public static final Electrics UNSTATED =
      new Electrics(null, null, null, null, null, 2.0, null, null, false, 25.0, null);
}
