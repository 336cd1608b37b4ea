package org.ledscript.runtime.internal.chips.max7219;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.chips.AllowedRange;
import org.ledscript.runtime.internal.chips.BitTiming;
import org.ledscript.runtime.internal.chips.ElectricalModel;
import org.ledscript.runtime.internal.chips.Limits;
import org.ledscript.runtime.internal.chips.Load;
import org.ledscript.runtime.internal.model.board.Electrics;
import org.ledscript.runtime.internal.model.board.Part;

/** Current, heat and limits of a MAX7219 or MAX7221. */
final class Max7219Model extends ElectricalModel {
  /** The level whose duty the display test has. */
  static final int TEST_LEVEL = 15;

  private final RsetTable rsetTable;
  private final Limits limits;

  Max7219Model(Part part, Electrics electrics) {
    super(part, electrics);
    rsetTable = new RsetTable(electrics.ledDropVolts());
    limits =
        new Limits(
            new AllowedRange(4.0, 5.5),
            /* ledSupplyVolts= */ null,
            new Limits.Logic(0.8, 3.5, 6.0),
            Limits.maximGrade(orderSuffix()),
            new Limits.Clock(10_000_000, 0, 10_000_000),
            new BitTiming(25, 0, 50, 0),
            /* oscillatorHz= */ null,
            /* strayPicofarads= */ null,
            /* minRsetOhms= */ 9530.0,
            /* maxSegmentMilliamps= */ hasExternalDrivers() ? 45 : 40,
            List.of(),
            /* headroomVolts= */ 1.0,
            Limits.Thermal.junctionOnly(celsiusPerWatt(orderSuffix())));
  }

  @Override
  public Limits limits() {
    return limits;
  }

  @Override
  public double duty(int level) {
    return Max7219.isMax7221(part) ? Math.min(level + 1, 15) / 16.0 : (2 * level + 1) / 32.0;
  }

  @Override
  public Load lampTest(int level) {
    return new Load(8 * Max7219.DIGITS, Max7219.DIGITS, duty(TEST_LEVEL));
  }

  @Override
  public Double scanHz(int scanDigits) {
    return 800.0 * Max7219.DIGITS / scanDigits;
  }

  @Override
  public Double milliampsForRset(double ohms) {
    return rsetTable.milliamps(ohms);
  }

  @Override
  public Double rsetForMilliamps(double milliamps) {
    return rsetTable.ohms(milliamps);
  }

  @Override
  public boolean hasExternalDrivers() {
    return electrics.externalDrivers();
  }

  /** Table 9. */
  @Override
  public @Nullable Double maxMilliampsWhenScanning(int scanDigits) {
    return scanDigits > 3 || hasExternalDrivers() ? null : 10.0 * scanDigits;
  }

  @Override
  protected double idleMilliamps() {
    return 8;
  }

  /** Table 12. Without an order code, the package that runs hottest: wide SO. */
  private static double celsiusPerWatt(String orderSuffix) {
    if (orderSuffix.endsWith("NG")) {
      return 75;
    }
    return orderSuffix.endsWith("RG") ? 80 : 85;
  }
}
