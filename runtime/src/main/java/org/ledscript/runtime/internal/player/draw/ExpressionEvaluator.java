package org.ledscript.runtime.internal.player.draw;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Target;

/** Evaluates expressions against the inputs and the variables of the enclosing loops. */
public final class ExpressionEvaluator implements Expression.Visitor<Integer> {
  private final InputState inputs;
  private final @Nullable ExpressionEvaluator outer;
  private final int counterId;
  private final int counterValue;

  public ExpressionEvaluator(InputState inputs) {
    this(inputs, null, -1, 0);
  }

  private ExpressionEvaluator(
      InputState inputs, @Nullable ExpressionEvaluator outer, int counterId, int counterValue) {
    this.inputs = inputs;
    this.outer = outer;
    this.counterId = counterId;
    this.counterValue = counterValue;
  }

  /** These values, and one more loop variable. */
  public ExpressionEvaluator with(int id, int value) {
    return new ExpressionEvaluator(inputs, this, id, value);
  }

  public boolean holds(Expression condition) {
    return of(condition) != 0;
  }

  public int of(Expression expression) {
    return expression.accept(this);
  }

  InputState inputs() {
    return inputs;
  }

  @Override
  public Integer constant(Expression.Constant constant) {
    return constant.value();
  }

  @Override
  public Integer read(Expression.Read read) {
    return inputs.number(read.input());
  }

  @Override
  public Integer counter(Expression.Counter counter) {
    return counter.id() == counterId
        ? counterValue
        : Objects.requireNonNull(outer).counter(counter);
  }

  @Override
  public Integer binary(Expression.Binary binary) {
    Expression.Operator operator = binary.operator();
    int left = of(binary.left());
    boolean decided = operator == (left == 0 ? Expression.Operator.AND : Expression.Operator.OR);
    return (int) operator.apply(left, decided ? left : of(binary.right()));
  }

  @Override
  public Integer fits(Expression.Fits fits) {
    Target target = fits.target();
    Strip strip = Strip.of(fits.content(), target.kind(), this);
    return strip.width() <= target.width() && strip.height() <= target.height() ? 1 : 0;
  }

  @Override
  public Integer measure(Expression.Measure measure) {
    Strip strip = Strip.of(measure.content(), measure.target().kind(), this);
    return measure.vertical() ? strip.height() : strip.width();
  }
}
