package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.List;

/**
 * One update on the wire.
 *
 * @param bits for each chain; the chains are served one after another
 * @param ms how long it takes to send
 * @param gapMs the least time until its branch's next step
 */
public record Update(List<Long> bits, double ms, long gapMs, Provenance provenance) {
  /** Forgives the rounding of an update that fills its gap exactly. */
  public boolean fits() {
    return ms <= gapMs + 1e-9;
  }

  Update after(long moreMs) {
    return new Update(bits, ms, gapMs + moreMs, provenance);
  }

  Update join(Update other) {
    Update longer = other.ms > ms ? other : this;
    return new Update(longer.bits, longer.ms, Math.min(gapMs, other.gapMs), longer.provenance);
  }
}
