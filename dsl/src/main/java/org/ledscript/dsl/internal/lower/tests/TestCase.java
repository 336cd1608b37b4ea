package org.ledscript.dsl.internal.lower.tests;

import java.util.List;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Drawing;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Target;
import org.ledscript.runtime.internal.simulator.session.Setting;

/**
 * One {@code test} block.
 *
 * @param span the place of {@code test "title"}
 * @param steps in the order written, at times that never fall
 */
public record TestCase(String title, Span span, List<Step> steps) {
  public TestCase {
    steps = List.copyOf(steps);
  }

  /** An action at a time from power-up. One without {@code at} has the time of the one before. */
  public record Step(int atMs, Span span, Action action) {}

  /** Inputs and animations go by their index in the program. Every value is within its range. */
  public sealed interface Action {}

  /** Sets an input, or one item of a list of them. */
  public record SetInput(int input, int item, Setting.Value value) implements Action {}

  /** Starts an animation. */
  public record Start(int animation) implements Action {}

  /** The statement's target must look as it would after the statement. */
  public record ExpectText(Drawing.Show show) implements Action {}

  /** The target must show this picture, which has its size in canvas pixels. */
  public record ExpectPicture(Target target, Bitmap picture) implements Action {}

  /** The condition, which the script writes as {@code text}, must hold. */
  public record ExpectCondition(Expression condition, String text) implements Action {}

  /** Every chip of the target must be at this level. */
  public record ExpectBrightness(Target target, int level) implements Action {}
}
