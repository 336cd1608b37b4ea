package org.ledscript.runtime.internal.chips.hcms;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.chips.AllowedRange;
import org.ledscript.runtime.internal.chips.BitTiming;
import org.ledscript.runtime.internal.chips.ElectricalModel;
import org.ledscript.runtime.internal.chips.Limits;
import org.ledscript.runtime.internal.chips.Load;
import org.ledscript.runtime.internal.model.board.Electrics;
import org.ledscript.runtime.internal.model.board.Part;

/** Current, heat and limits of one IC in an HCMS display. */
final class HcmsModel extends ElectricalModel {
  private static final int[] CYCLES_ON = {0, 1, 2, 3, 4, 5, 7, 9, 11, 14, 18, 22, 28, 36, 48, 60};
  private static final int CYCLES_PER_ROW = 64;
  static final int SCANNED_ROWS = 8;
  private static final int LIT_ROWS = 7;

  /** What the electrical table measures at the highest setting, which is nominally 12.8 mA. */
  private static final double TYPICAL_TOP_MILLIAMPS = 14.0;

  /** The least that the internal oscillator guarantees. */
  private static final double INTERNAL_SCAN_HZ = 150;

  // The external oscillator's range without the prescaler, and with it.
  private static final AllowedRange UNDIVIDED_HZ =
      new AllowedRange(51.2e3, Hcms.MAX_DISPLAY_CLOCK_HZ);
  private static final AllowedRange DIVIDED_HZ = new AllowedRange(410e3, 8e6);

  private final Limits limits;

  HcmsModel(Part part, Electrics electrics) {
    super(part, electrics);
    boolean fiveVolt = part.model().startsWith("HCMS-29");
    limits =
        new Limits(
            new AllowedRange(fiveVolt ? 3.0 : 3.1, 5.5),
            new AllowedRange(fiveVolt ? 4.0 : 3.1, 5.5),
            new Limits.Logic(0.4, 2.4, null),
            Limits.EXTENDED_GRADE,
            new Limits.Clock(5_000_000, 4.5, 4_000_000),
            new BitTiming(55, 20, 20, 10),
            new AllowedRange(UNDIVIDED_HZ.min(), DIVIDED_HZ.max()),
            /* strayPicofarads= */ null,
            /* minRsetOhms= */ null,
            PeakCurrent.HIGHEST.milliamps(),
            Arrays.stream(PeakCurrent.values()).map(PeakCurrent::milliamps).toList(),
            /* headroomVolts= */ null,
            new Limits.Thermal(100, fiveVolt ? 1.2 : 0.766));
  }

  @Override
  public Limits limits() {
    return limits;
  }

  @Override
  public double duty(int level) {
    return (double) CYCLES_ON[level] / CYCLES_PER_ROW;
  }

  /** There is no test register, so all dots are drawn, at the present level. */
  @Override
  public Load lampTest(int level) {
    return new Load(Hcms.COLUMNS * LIT_ROWS, SCANNED_ROWS, duty(level));
  }

  @Override
  public Double segmentMilliamps() {
    return PeakCurrent.of(electrics).milliamps();
  }

  @Override
  public @Nullable Double oscillatorHz() {
    return electrics.oscillatorHz();
  }

  @Override
  public @Nullable AllowedRange oscillatorHzAfter(int address, int value) {
    if (address != Hcms.CONTROL_1) {
      return null;
    }
    return (value & Hcms.PRESCALE) == 0 ? UNDIVIDED_HZ : DIVIDED_HZ;
  }

  @Override
  public Double scanHz(int scanDigits) {
    Double oscillator = oscillatorHz();
    if (oscillator == null) {
      return INTERNAL_SCAN_HZ;
    }
    int prescaler = Hcms.prescalerBit(electrics) == 0 ? 1 : 8;
    return oscillator / (prescaler * CYCLES_PER_ROW * SCANNED_ROWS);
  }

  @Override
  public @Nullable Double milliampsForRset(double ohms) {
    return null;
  }

  @Override
  public @Nullable Double rsetForMilliamps(double milliamps) {
    return null;
  }

  @Override
  public int ledsAtOnce() {
    return Hcms.COLUMNS;
  }

  @Override
  protected double idleMilliamps() {
    return 2.5;
  }

  @Override
  protected Double drivenMilliamps() {
    return segmentMilliamps() * TYPICAL_TOP_MILLIAMPS / PeakCurrent.HIGHEST.milliamps();
  }

  /** The LEDs are in the package, so their own drop heats it too. */
  @Override
  protected double heatingVolts(double supplyVolts) {
    Double ledSupply = electrics.ledSupplyVolts();
    return ledSupply == null ? supplyVolts : ledSupply;
  }
}
