package org.ledscript.dsl.internal.tools.report;

import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.analysis.worstcase.ChipLoad;
import org.ledscript.dsl.internal.analysis.worstcase.ModelledChip;
import org.ledscript.runtime.internal.chips.ElectricalModel;
import org.ledscript.runtime.internal.chips.Limits;
import org.ledscript.runtime.internal.model.board.Electrics;

/**
 * One IC on its own worst frame. A figure is null where it does not apply or cannot be known.
 *
 * @param brightness null in a lamp test that ignores it
 * @param slowBlinkHz the cycles a second, each of both planes, of a hardware blink
 */
record ChipFigures(
    String name,
    String part,
    int lit,
    @Nullable Integer brightness,
    @Nullable Double segmentMilliamps,
    @Nullable Double meanMilliamps,
    @Nullable Double watts,
    @Nullable Double limitWatts,
    @Nullable Double maxAmbientCelsius,
    int scanDigits,
    @Nullable Double scanHz,
    @Nullable Double oscillatorHz,
    @Nullable Double slowBlinkHz,
    @Nullable Double fastBlinkHz) {

  static ChipFigures of(ModelledChip chip, ChipLoad use) {
    ElectricalModel model = chip.model();
    Electrics electrics = chip.chain().electrics();
    // With external drivers the LED current does not pass through the chip.
    Double watts = model.hasExternalDrivers() ? null : model.watts(use.load());
    Limits.Thermal thermal = model.limits().thermal();
    return new ChipFigures(
        chip.name(),
        chip.part().code(),
        use.load().lit(),
        use.fixedDuty() ? null : use.level(),
        model.segmentMilliamps(),
        model.meanMilliamps(use.load()),
        watts,
        watts == null ? null : thermal.maxWatts(electrics.ambientCelsius()),
        watts == null ? null : thermal.maxAmbientCelsius(watts),
        chip.scanDigits(),
        model.scanHz(chip.scanDigits()),
        model.oscillatorHz(),
        blinkHz(model.blinkPhaseMs(false)),
        blinkHz(model.blinkPhaseMs(true)));
  }

  private static @Nullable Double blinkHz(@Nullable Double phaseMs) {
    return phaseMs == null ? null : 1000 / (2 * phaseMs);
  }
}
