package org.ledscript.dsl.internal.generate.c;

import org.ledscript.dsl.internal.generate.common.Code;

/** The loop of a statement that draws in steps and holds each equally long. */
final class StepLoop {
  /** In a loop that takes the steps that are due at once, how many those are. */
  static final Term STEPS = Term.of("steps");

  private final Routine routine;
  private final Term count;
  private final String step;
  private final String every;
  private final IntType type;
  private String hold;

  /**
   * @param most the largest that the count can be
   * @param every C for a delay
   */
  StepLoop(GeneratorContext context, Routine routine, Term count, int most, String every) {
    this.routine = routine;
    this.count = count;
    this.every = every;
    hold = every;
    type = IntType.holding(0, most + 1L);
    step = context.scratch(routine, "step", type);
  }

  /** Counted from 1. */
  Term step() {
    return Term.of(step);
  }

  /** Opens a loop with a pass for each step. */
  Term openSingly() {
    routine.code().open("for (%1$s = 1; %1$s <= %2$s; %1$s++)".formatted(step, count));
    return step();
  }

  /**
   * In a loop with a pass for each step, whether this one is the last that is due. To test it is
   * less code than to skip, for it does not divide.
   */
  String isSeen() {
    return routine.canSkip()
        ? "%s < %s || %s == %s".formatted(routine.late(), every, step, count)
        : "";
  }

  /** Opens a loop whose passes go straight to the step that is due. */
  Term openSkipping() {
    return openSkipping("", routine.lateToSkip());
  }

  /**
   * @param goesOn more conditions, each after {@code &&}
   * @param late how far the loop may skip
   */
  Term openSkipping(String goesOn, String late) {
    String steps = routine.local("coord", STEPS.toString());
    routine
        .code()
        .open("for (%1$s = 0; %1$s < %2$s%3$s;)".formatted(step, count, goesOn))
        .line("%s = steps_due(%s, %s, %s);".formatted(steps, late, every, count.minus(step())))
        .line("%1$s = (%2$s)(%1$s + %3$s);".formatted(step, type, steps));
    hold = "(delay)((delay)" + steps + " * " + every + ")";
    return step();
  }

  /** Ends a loop that skips, and holds the step that it has drawn for a time of its own. */
  Code close(String last) {
    return routine
        .hold("(delay)((delay)(" + STEPS + " - 1) * " + every + " + (" + last + "))")
        .close();
  }

  Code close() {
    return routine.hold(hold).close();
  }
}
