package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.analysis.worstcase.pixels.PixelBounds;
import org.ledscript.runtime.internal.model.program.Statement;

/**
 * What a line of execution has yet to send.
 *
 * @param first whether it belongs to the first update, which is exempt
 * @param pixels what each area that was drawn on showed at the last update
 * @param controls likewise, for each chip that was set
 * @param pulses for each chain, the pulses that these two do not account for
 * @param step the last statement to change anything
 * @param late an update that is still on the wire
 */
record PendingTraffic(
    boolean first,
    Map<Integer, PixelBounds> pixels,
    Map<Integer, AbstractControl> controls,
    Map<Integer, Integer> pulses,
    Provenance step,
    @Nullable Update late) {
  static final PendingTraffic FIRST =
      new PendingTraffic(true, Map.of(), Map.of(), Map.of(), Provenance.NONE, null);

  /** Nothing is left to send. */
  static PendingTraffic after(@Nullable Update late) {
    return new PendingTraffic(false, Map.of(), Map.of(), Map.of(), Provenance.NONE, late);
  }

  boolean hasChanges() {
    return !pixels.isEmpty() || !controls.isEmpty() || !pulses.isEmpty();
  }

  /** Notes what a statement replaces, unless the same update has replaced it already. */
  PendingTraffic replacing(
      Map<Integer, PixelBounds> oldPixels,
      Map<Integer, AbstractControl> oldControls,
      Statement by) {
    return new PendingTraffic(
        first,
        merged(pixels, oldPixels, (kept, later) -> kept),
        merged(controls, oldControls, (kept, later) -> kept),
        pulses,
        step.on(by),
        late);
  }

  PendingTraffic plus(Map<Integer, Integer> more) {
    return new PendingTraffic(
        first, pixels, controls, merged(pulses, more, Integer::sum), step, late);
  }

  PendingTraffic withPulses(Map<Integer, Integer> only) {
    return new PendingTraffic(first, pixels, controls, only, step, late);
  }

  PendingTraffic join(PendingTraffic other) {
    return combined(
        other, late == null || other.late == null ? firstLate(other) : late.join(other.late));
  }

  /** Two branches have ended. Only if both are late is the one that ended last known to be. */
  PendingTraffic beside(PendingTraffic other) {
    return combined(other, late == null || other.late == null ? null : late.join(other.late));
  }

  private @Nullable Update firstLate(PendingTraffic other) {
    return late == null ? other.late : late;
  }

  private PendingTraffic combined(PendingTraffic other, @Nullable Update stillLate) {
    return new PendingTraffic(
        first && other.first,
        merged(pixels, other.pixels, PixelBounds::join),
        merged(controls, other.controls, AbstractControl::join),
        merged(pulses, other.pulses, Math::max),
        step.orElse(other.step),
        stillLate);
  }

  private static <V> Map<Integer, V> merged(
      Map<Integer, V> first, Map<Integer, V> second, BinaryOperator<V> both) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    Map<Integer, V> all = new HashMap<>(first);
    second.forEach((key, value) -> all.merge(key, value, both));
    return all;
  }
}
