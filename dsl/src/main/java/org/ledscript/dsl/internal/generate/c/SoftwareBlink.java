package org.ledscript.dsl.internal.generate.c;

import java.util.Optional;
import java.util.function.Supplier;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Target;

/**
 * Writes the phases of a blink whose first picture is shown, and whose second is on the spare
 * canvas.
 *
 * @param phase C for how long each shows
 */
record SoftwareBlink(
    GeneratorContext context, Routine routine, Target target, String phase, Range phases) {
  private static final String SWAP = "paint_view(p, PAINT_SWAP);";

  /**
   * @param ms absent if it goes on for ever
   */
  Code write(Optional<Expression> ms, Expressions expressions) {
    Code code = routine.code();
    Supplier<String> isPast = () -> routine.lateToSkip() + " / 2 >= " + phase;
    String both = "(delay)(2 * " + phase + ")";
    if (ms.isEmpty()) {
      code.open("for (;;)");
      if (routine.canSkip()) {
        code.open("while (" + isPast.get() + ")");
        routine.hold(both).close();
      }
      context.take(routine.hold(phase), target).line(SWAP);
      return context.take(routine.hold(phase), target).line(SWAP).close();
    }
    IntType type = IntType.holding(-phases.max(), Math.max(phases.max(), ms.get().range().max()));
    String left = context.scratch(routine, "ms_left", type);
    String length = Expressions.cast(type, phase);
    code.line(left + " = " + expressions.as(type, ms.get()) + ";").open("while (" + left + " > 0)");
    // At the two slow rates, even a very late tick has few phases to catch up on.
    if (routine.canSkip() && phases.min() < Drawing.Blink.FAST.range().min()) {
      code.open("while (" + isPast.get() + " && " + left + " / 2 > " + length + ")");
      routine
          .hold(both)
          .line("%1$s = (%2$s)(%1$s - 2 * %3$s);".formatted(left, type, length))
          .close();
    }
    holdPhase(left, type, length).open("if (" + left + " > 0)").line(SWAP);
    return holdPhase(left, type, length).line(SWAP).close().close();
  }

  private Code holdPhase(String left, IntType type, String length) {
    Code code = routine.hold("(delay)(%1$s < %2$s ? %1$s : %2$s)".formatted(left, length));
    return context.take(
        code.line("%1$s = (%2$s)(%1$s - %3$s);".formatted(left, type, length)), target);
  }
}
