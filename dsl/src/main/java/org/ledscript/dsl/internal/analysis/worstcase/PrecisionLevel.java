package org.ledscript.dsl.internal.analysis.worstcase;

/**
 * How closely an animation is followed. Each level has a fixed allowance of work, so that checking
 * time does not grow with running time; one that overspends gives way to the next.
 */
enum PrecisionLevel {
  CLOSE(40, 32, 2048),
  BRISK(16, 2, 64),
  HASTY(2, 1, 0),
  /** Bounds all the steps of an effect together. */
  ROUGH(2, 1, 0),
  /** Takes the statements in any order, which needs no allowance. */
  UNORDERED(1, 1, 0);

  /** In pixels and chips handled, not counting the first time that each statement is met. */
  static final long ALLOWANCE = 5_000_000;

  /** The most states that are kept apart. */
  final int states;

  /** The most combinations of inputs that a statement is tried with. */
  final int values;

  /** The most passes of a loop that are followed one by one. */
  final int passes;

  PrecisionLevel(int states, int values, int passes) {
    this.states = states;
    this.values = values;
    this.passes = passes;
  }
}
