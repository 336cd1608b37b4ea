package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.ledscript.runtime.internal.model.program.Statement;

/** What is left of a precision level's allowance. */
final class WorkBudget {
  /** Ends an attempt that has overspent. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  private final Set<Statement> met = Collections.newSetFromMap(new IdentityHashMap<>());
  private long left;

  WorkBudget(long allowance) {
    left = allowance;
  }

  /** The first time is free, so that a long script is followed as closely as a short one. */
  void spend(Statement statement, long work) {
    left -= met.add(statement) ? 0 : work;
    if (left < 0) {
      throw new Exhausted();
    }
  }
}
