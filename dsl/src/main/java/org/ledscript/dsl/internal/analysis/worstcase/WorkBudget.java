package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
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

  private final Map<Statement, Set<Object>> met = new IdentityHashMap<>();
  private long left;

  WorkBudget(long allowance) {
    left = allowance;
  }

  /** The first time is free, so that a long script is followed as closely as a short one. */
  void spend(Statement statement, long work) {
    spend(statement, "", work);
  }

  /** For a statement that stands for several, each of which is free once. */
  void spend(Statement statement, Object variant, long work) {
    left -= met.computeIfAbsent(statement, unused -> new HashSet<>()).add(variant) ? 0 : work;
    if (left < 0) {
      throw new Exhausted();
    }
  }
}
