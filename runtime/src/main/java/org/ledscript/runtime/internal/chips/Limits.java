package org.ledscript.runtime.internal.chips;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One part's data-sheet limits. Null means that the part has no such pin or limit.
 *
 * @param ledSupplyVolts where the LEDs have a supply of their own
 * @param ambientCelsius the temperature grade; the wider one without an order code
 * @param strayPicofarads what the OSC pin adds to CSET, where there is an RC oscillator
 * @param headroomVolts what the driver needs between the supply and the LED's drop; null if the
 *     LEDs are built in
 * @param currentChoicesMilliamps the peak currents that a register picks from; empty if RSET does
 */
public record Limits(
    AllowedRange supplyVolts,
    @Nullable AllowedRange ledSupplyVolts,
    Logic logic,
    AllowedRange ambientCelsius,
    Clock clock,
    BitTiming timing,
    @Nullable AllowedRange oscillatorHz,
    @Nullable Double strayPicofarads,
    @Nullable Double minRsetOhms,
    double maxSegmentMilliamps,
    List<Double> currentChoicesMilliamps,
    @Nullable Double headroomVolts,
    Thermal thermal) {
  public static final AllowedRange COMMERCIAL_GRADE = new AllowedRange(0, 70);
  public static final AllowedRange EXTENDED_GRADE = new AllowedRange(-40, 85);

  /**
   * The levels at the clock, data and chip-select pins.
   *
   * @param lowVolts the most that is sure to be read as low
   * @param highVolts the least that is sure to be read as high
   * @param maxVolts the absolute maximum rating; null if it follows the supply
   */
  public record Logic(double lowVolts, double highVolts, @Nullable Double maxVolts) {
    /** Beyond this much above the supply, a pin's protection diode conducts. */
    private static final double DIODE_VOLTS = 0.3;

    public double maxVoltsAt(double supplyVolts) {
      return maxVolts == null ? supplyVolts + DIODE_VOLTS : maxVolts;
    }
  }

  /** The serial clock's limit: {@code maxHz} from a supply of {@code fromVolts}, else lower. */
  public record Clock(int maxHz, double fromVolts, int lowSupplyMaxHz) {
    /** The higher limit if the supply is unknown, as only that one is certain. */
    public int maxHzAt(@Nullable Double supplyVolts) {
      return supplyVolts == null || supplyVolts >= fromVolts ? maxHz : lowSupplyMaxHz;
    }
  }

  /**
   * How one IC sheds heat.
   *
   * @param celsiusPerWatt from junction to ambient
   * @param ratedWatts the limit at any ambient; infinite where only the junction counts
   */
  public record Thermal(double celsiusPerWatt, double ratedWatts) {
    public static final double MAX_JUNCTION_CELSIUS = 150;

    public static Thermal junctionOnly(double celsiusPerWatt) {
      return new Thermal(celsiusPerWatt, Double.POSITIVE_INFINITY);
    }

    public double maxWatts(double ambientCelsius) {
      return Math.min(ratedWatts, (MAX_JUNCTION_CELSIUS - ambientCelsius) / celsiusPerWatt);
    }

    /** Not capped by the temperature grade. */
    public double maxAmbientCelsius(double watts) {
      return MAX_JUNCTION_CELSIUS - watts * celsiusPerWatt;
    }

    /** A rating is printed to the milliwatt, and holds for what rounds to it. */
    public boolean tooHot(double watts, double ambientCelsius) {
      return watts > ratedWatts + 0.0005 || maxAmbientCelsius(watts) < ambientCelsius;
    }
  }

  public Limits {
    currentChoicesMilliamps = List.copyOf(currentChoicesMilliamps);
  }

  /** The grade that a Maxim order code such as MAX7219CWG gives in its first letter. */
  public static AllowedRange maximGrade(String orderSuffix) {
    return orderSuffix.startsWith("C") ? COMMERCIAL_GRADE : EXTENDED_GRADE;
  }
}
