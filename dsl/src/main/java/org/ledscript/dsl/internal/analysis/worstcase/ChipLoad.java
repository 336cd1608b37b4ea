package org.ledscript.dsl.internal.analysis.worstcase;

import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.chips.ElectricalModel;
import org.ledscript.runtime.internal.chips.Load;

/**
 * What one chip does in one frame.
 *
 * @param load with the gain in its duty
 * @param fixedDuty whether a lamp test overrides the level
 * @param litAtOnce the most LEDs that are on at one instant of the scan
 * @param gain the current that a raw write has picked, as a share of the chain's own
 */
public record ChipLoad(Load load, int level, boolean fixedDuty, int litAtOnce, double gain) {
  public static final int TOP_LEVEL = 15;

  /** The load if no level were above this one. */
  public Load dimmedTo(int ceiling, ElectricalModel model) {
    return fixedDuty || level <= ceiling
        ? load
        : new Load(load.lit(), load.scanDigits(), model.duty(ceiling) * gain);
  }

  /** The highest supply current at any instant, the IC's own included. */
  public @Nullable Double peakMilliamps(ElectricalModel model) {
    Double idle = model.peakMilliamps(0);
    Double peak = model.peakMilliamps(load.duty() == 0 ? 0 : litAtOnce);
    return idle == null || peak == null ? null : idle + (peak - idle) * gain;
  }
}
