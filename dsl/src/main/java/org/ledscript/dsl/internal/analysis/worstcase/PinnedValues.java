package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Range;

/**
 * The values that one state of the analysis knows. To forget one is always sound: it then has the
 * range that the compiler proved.
 */
record PinnedValues(Map<Slot, Integer> values) {
  static final PinnedValues NONE = new PinnedValues(Map.of());

  /** Who can change a slot. */
  enum Kind {
    INPUT,
    STALENESS,
    VARIABLE,
    /** Nobody, within its block. */
    LOCAL
  }

  /** A place that holds one number. */
  record Slot(Kind kind, int id, int item) {
    static Slot local(int id) {
      return new Slot(Kind.LOCAL, id, 0);
    }

    /** The slot that an expression reads, if it is such a read and its index is a constant. */
    static @Nullable Slot of(Expression expression) {
      if (expression instanceof Expression.Read read) {
        return new Slot(Kind.INPUT, read.input(), 0);
      } else if (expression instanceof Expression.Item item
          && item.index() instanceof Expression.Constant index) {
        return new Slot(Kind.INPUT, item.input(), index.value());
      } else if (expression instanceof Expression.Load load
          && load.index() instanceof Expression.Constant index) {
        return new Slot(Kind.VARIABLE, load.variable(), index.value());
      } else if (expression instanceof Expression.Stale stale) {
        return new Slot(Kind.STALENESS, stale.input(), 0);
      }
      return expression instanceof Expression.Counter counter ? local(counter.id()) : null;
    }
  }

  /** Pins the slot if the range has one value, and else forgets it. */
  PinnedValues with(Slot slot, Range range) {
    Map<Slot, Integer> changed = new HashMap<>(values);
    changed.compute(slot, (key, old) -> range.min() == range.max() ? range.min() : null);
    return new PinnedValues(changed);
  }

  PinnedValues without(Predicate<Slot> forgotten) {
    if (values.isEmpty()) {
      return this;
    }
    Map<Slot, Integer> kept = new HashMap<>(values);
    return kept.keySet().removeIf(forgotten) ? new PinnedValues(kept) : this;
  }

  /** What still holds once firmware and the other branches have had a turn. */
  PinnedValues afterPause() {
    return without(slot -> slot.kind != Kind.LOCAL);
  }

  PinnedValues join(PinnedValues other) {
    return without(slot -> !Objects.equals(values.get(slot), other.values.get(slot)));
  }
}
