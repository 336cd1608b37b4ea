package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.function.Function;
import org.ledscript.runtime.internal.model.program.Binding;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Range;

/** The values that a binding can name, given those of expressions. */
record BoundRange(Function<Expression, Range> ranges) implements Binding.Visitor<Range> {
  @Override
  public Range value(Binding.Value value) {
    return ranges.apply(value.value());
  }

  @Override
  public Range random(Binding.Random random) {
    int low = ranges.apply(random.low()).min();
    return new Range(low, Math.max(low, ranges.apply(random.high()).max()));
  }

  /** No expression reads a copy as a number. */
  @Override
  public Range copy(Binding.Copy copy) {
    return Range.FLAG;
  }
}
