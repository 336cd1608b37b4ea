package org.ledscript.dsl.internal.lower.animation;

import java.util.BitSet;
import org.ledscript.dsl.internal.lower.ranges.Facts;
import org.ledscript.runtime.internal.model.program.Expression;

/**
 * What is known at a place in an animation, and what of it lasts across a pause.
 *
 * @param now what holds at this instant
 * @param standing what holds after every pause, because an {@code until} abandons the place
 *     otherwise
 * @param shared the variables that other branches can set during a pause
 */
record FlowFacts(Facts now, Facts standing, BitSet shared) {
  static final FlowFacts NONE = new FlowFacts(Facts.NONE, Facts.NONE, new BitSet());

  FlowFacts knowing(Facts facts) {
    return new FlowFacts(facts, standing, shared);
  }

  /** Once time may have passed. */
  FlowFacts later() {
    return knowing(now.withoutInputs().withoutVariables(shared).and(standing));
  }

  /** Inside an {@code until} with this condition, whose block sets these variables. */
  FlowFacts guardedBy(Expression condition, BitSet set) {
    return new FlowFacts(
        now.assuming(condition, false),
        standing.assuming(condition, false).withoutVariables(set),
        shared);
  }

  /** Beside branches that set these variables. */
  FlowFacts sharing(BitSet variables) {
    BitSet all = (BitSet) shared.clone();
    all.or(variables);
    return new FlowFacts(now, standing, all);
  }
}
