package org.ledscript.dsl.internal.lower.ranges;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.lower.expr.Interval;
import org.ledscript.runtime.internal.model.program.Range;

/** The values that something can have: an interval, except for a few single values inside it. */
public record ValueSet(Interval bounds, Set<Long> gaps) {
  private static final long FAR = 1L << 40;

  static final ValueSet EMPTY = between(1, 0);

  static ValueSet among(List<Integer> values) {
    Interval bounds = new Interval(Collections.min(values), Collections.max(values));
    return within(bounds, values.contains(0) ? Stream.empty() : Stream.of(0L));
  }

  static ValueSet of(Interval bounds) {
    return new ValueSet(bounds, Set.of());
  }

  static ValueSet between(long min, long max) {
    return of(new Interval(min, max));
  }

  static ValueSet atLeast(long min) {
    return between(min, FAR);
  }

  static ValueSet atMost(long max) {
    return between(-FAR, max);
  }

  /** All that can differ from one of these values. */
  ValueSet others() {
    return new ValueSet(new Interval(-FAR, FAR), min() == max() ? Set.of(min()) : Set.of());
  }

  public long min() {
    return bounds.min();
  }

  public long max() {
    return bounds.max();
  }

  Range range() {
    return bounds.range();
  }

  ValueSet clamped(Range range) {
    return isEmpty()
        ? this
        : within(new Interval(range.clamp(min()), range.clamp(max())), gaps.stream());
  }

  boolean isEmpty() {
    return bounds.isEmpty();
  }

  ValueSet and(ValueSet other) {
    Interval both = bounds.intersect(other.bounds);
    if (gaps.isEmpty() && other.gaps.isEmpty()) {
      return of(both);
    }
    Set<Long> all = new HashSet<>(gaps);
    all.addAll(other.gaps);
    long min = both.min();
    long max = both.max();
    while (all.contains(min)) {
      min++;
    }
    while (all.contains(max)) {
      max--;
    }
    return within(new Interval(min, max), all.stream());
  }

  /** Of a gap between the two it keeps 0, which is what a division needs to know. */
  ValueSet or(ValueSet other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    Stream<Long> candidates = Stream.of(gaps, other.gaps, Set.of(0L)).flatMap(Set::stream);
    return within(
        bounds.hull(other.bounds), candidates.filter(gap -> !has(gap) && !other.has(gap)));
  }

  boolean has(long value) {
    return value >= min() && value <= max() && !gaps.contains(value);
  }

  private static ValueSet within(Interval bounds, Stream<Long> gaps) {
    return new ValueSet(
        bounds,
        gaps.filter(gap -> gap > bounds.min() && gap < bounds.max())
            .sorted()
            .limit(Facts.MOST)
            .collect(Collectors.toSet()));
  }
}
