package org.ledscript.runtime.internal.chips.max695x;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.chips.AllowedRange;
import org.ledscript.runtime.internal.chips.BitTiming;
import org.ledscript.runtime.internal.chips.ElectricalModel;
import org.ledscript.runtime.internal.chips.Limits;
import org.ledscript.runtime.internal.chips.Load;
import org.ledscript.runtime.internal.model.board.Electrics;
import org.ledscript.runtime.internal.model.board.Part;

/** Current, heat, oscillator and limits of a MAX6950 or MAX6951. */
final class Max695xModel extends ElectricalModel {
  /** The level whose duty, 7/16, the display test has. */
  static final int TEST_LEVEL = 6;

  static final double USUAL_OSCILLATOR_HZ = 4e6;

  /** The oscillator cycles for which each plane shows in a fast blink; twice this in a slow one. */
  static final double FAST_BLINK_CYCLES = 2e6;

  private static final double STRAY_PICOFARADS = 3;
  private static final double CYCLES_PER_DIGIT = 800;
  private static final double MILLIAMP_OHMS = 2240e3;
  private static final double HERTZ_OHM_PICOFARADS = 6720e9;

  private final Limits limits;

  Max695xModel(Part part, Electrics electrics) {
    super(part, electrics);
    limits =
        new Limits(
            new AllowedRange(2.7, 5.5),
            /* ledSupplyVolts= */ null,
            new Limits.Logic(0.4, 2.4, null),
            Limits.maximGrade(orderSuffix()),
            new Limits.Clock(26_000_000, 3.0, 20_000_000),
            new BitTiming(12, 4, 24, 0),
            new AllowedRange(1e6, 8e6),
            STRAY_PICOFARADS,
            /* minRsetOhms= */ 56_000.0,
            /* maxSegmentMilliamps= */ 40,
            List.of(),
            /* headroomVolts= */ 0.6,
            Limits.Thermal.junctionOnly(120));
  }

  @Override
  public Limits limits() {
    return limits;
  }

  @Override
  public double duty(int level) {
    return Math.min(level + 1, 15) / 16.0;
  }

  @Override
  public Load lampTest(int level) {
    return new Load(8 * part.registers(), Max695x.DIGITS, duty(TEST_LEVEL));
  }

  @Override
  public @Nullable Double oscillatorHz() {
    Double cset = electrics.csetPicofarads();
    if (cset == null) {
      Double external = electrics.oscillatorHz();
      return external == null ? USUAL_OSCILLATOR_HZ : external;
    }
    Double milliamps = segmentMilliamps();
    return milliamps == null
        ? null
        : HERTZ_OHM_PICOFARADS / (rsetForMilliamps(milliamps) * (cset + STRAY_PICOFARADS));
  }

  @Override
  public @Nullable Double scanHz(int scanDigits) {
    Double oscillator = oscillatorHz();
    return oscillator == null ? null : oscillator / (CYCLES_PER_DIGIT * scanDigits);
  }

  @Override
  public @Nullable Double blinkPhaseMs(boolean fast) {
    Double oscillator = oscillatorHz();
    return oscillator == null ? null : 1000 * FAST_BLINK_CYCLES * (fast ? 1 : 2) / oscillator;
  }

  @Override
  public Double milliampsForRset(double ohms) {
    return MILLIAMP_OHMS / ohms;
  }

  @Override
  public Double rsetForMilliamps(double milliamps) {
    return MILLIAMP_OHMS / milliamps;
  }

  @Override
  protected double idleMilliamps() {
    return 15;
  }
}
