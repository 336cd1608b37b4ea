package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.Areas;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.PixelBounds;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.TargetAreas;
import org.ledscript.runtime.internal.model.program.Statement;

/**
 * What the board can be like at one point of a program. It never changes.
 *
 * @param pixels one for each area
 * @param controls one for each chip
 * @param raws one for each chip
 * @param traffic null if the wire is not being followed
 */
record AbstractState(
    List<PixelBounds> pixels,
    List<AbstractControl> controls,
    List<RawRegisters> raws,
    PinnedValues pins,
    @Nullable PendingTraffic traffic,
    Provenance provenance) {

  static AbstractState start(Areas areas, BoardChips chips, @Nullable PendingTraffic traffic) {
    return new AbstractState(
        areas.all().stream().map(PixelBounds::dark).toList(),
        chips.all().stream().map(AbstractControl::start).toList(),
        Collections.nCopies(chips.all().size(), RawRegisters.NONE),
        PinnedValues.NONE,
        traffic,
        Provenance.NONE);
  }

  List<PixelBounds> on(TargetAreas site) {
    return site.areas().stream().map(area -> pixels.get(area.index())).toList();
  }

  /** Replaces the picture of some areas, and takes their chips back from raw writes. */
  AbstractState draw(List<PixelBounds> picture, List<ModelledChip> chips, Statement by) {
    List<PixelBounds> drawn = new ArrayList<>(pixels);
    Map<Integer, PixelBounds> replaced = new HashMap<>();
    for (PixelBounds bounds : picture) {
      replaced.put(bounds.area().index(), drawn.set(bounds.area().index(), bounds));
    }
    List<RawRegisters> restored = raws;
    Map<Integer, Integer> pulses = new HashMap<>();
    for (ModelledChip chip : chips) {
      RawRegisters raw = raws.get(chip.number());
      if (raw != RawRegisters.NONE) {
        restored = restored == raws ? new ArrayList<>(raws) : restored;
        restored.set(chip.number(), RawRegisters.NONE);
        pulses.merge(chip.id().chain(), raw.wordsToRestore(), Math::max);
      }
    }
    return new AbstractState(drawn, controls, restored, pins, traffic, provenance.on(null))
        .send(unsent -> unsent.replacing(replaced, Map.of(), by).plus(pulses));
  }

  AbstractState control(
      List<ModelledChip> chips, UnaryOperator<AbstractControl> change, Statement by) {
    List<AbstractControl> changed = new ArrayList<>(controls);
    Map<Integer, AbstractControl> replaced = new HashMap<>();
    boolean brighter = false;
    for (ModelledChip chip : chips) {
      AbstractControl before = controls.get(chip.number());
      AbstractControl after = change.apply(before);
      changed.set(chip.number(), after);
      replaced.put(chip.number(), before);
      brighter |= after.canOutshine(before);
    }
    boolean setsLevel = BoardChips.levelSetBy(by) != null;
    Provenance next =
        new Provenance(
            brighter ? by : provenance.statement(), setsLevel ? by : provenance.levelSetter());
    return new AbstractState(pixels, changed, raws, pins, traffic, next)
        .send(unsent -> unsent.replacing(Map.of(), replaced, by));
  }

  AbstractState send(UnaryOperator<PendingTraffic> change) {
    return traffic == null
        ? this
        : new AbstractState(pixels, controls, raws, pins, change.apply(traffic), provenance);
  }

  AbstractState withPins(PinnedValues known) {
    return new AbstractState(pixels, controls, raws, known, traffic, provenance);
  }

  AbstractState afterPause() {
    return withPins(pins.afterPause());
  }

  /** The state as it is seen while time passes: sent, and with inputs free to change. */
  AbstractState asFrame() {
    return afterPause().send(unsent -> PendingTraffic.after(null));
  }

  /** Either state. */
  AbstractState join(AbstractState other) {

    return new AbstractState(
        pairs(pixels, other.pixels, PixelBounds::join),
        pairs(controls, other.controls, AbstractControl::join),
        pairs(raws, other.raws, RawRegisters::join),
        pins.join(other.pins),
        traffic == null || other.traffic == null ? null : traffic.join(other.traffic),
        provenance.orElse(other.provenance));
  }

  /** Lets go of what is still growing since an earlier pass of a loop. */
  AbstractState widenedFrom(AbstractState earlier, boolean wholly) {
    List<PixelBounds> widened =
        pairs(pixels, earlier.pixels, (now, then) -> now.equals(then) ? now : now.widened(wholly));
    PendingTraffic before = earlier.traffic;
    // A burst of raw writes has no upper end, so it is counted only this far.
    return new AbstractState(widened, controls, raws, pins, traffic, provenance)
        .send(unsent -> before == null || !wholly ? unsent : unsent.withPulses(before.pulses()));
  }

  private static <T> List<T> pairs(List<T> first, List<T> second, BinaryOperator<T> both) {
    if (first == second) {
      return first;
    }
    List<T> result = new ArrayList<>(first.size());
    for (int i = 0; i < first.size(); i++) {
      result.add(both.apply(first.get(i), second.get(i)));
    }
    return result;
  }
}
