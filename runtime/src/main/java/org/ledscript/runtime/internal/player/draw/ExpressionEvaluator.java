package org.ledscript.runtime.internal.player.draw;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Target;

/** Evaluates expressions against the inputs and the variables of the enclosing loops. */
public final class ExpressionEvaluator {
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
    if (expression instanceof Expression.Constant constant) {
      return constant.value();
    } else if (expression instanceof Expression.Read read) {
      return inputs.number(read.input());
    } else if (expression instanceof Expression.Counter counter) {
      return counter(counter.id());
    } else if (expression instanceof Expression.Fits fits) {
      Target target = fits.target();
      Strip strip = Strip.of(fits.content(), target.kind(), this);
      return flag(strip.width() <= target.width() && strip.height() <= target.height());
    }
    return binary((Expression.Binary) expression);
  }

  InputState inputs() {
    return inputs;
  }

  private int counter(int id) {
    return id == counterId ? counterValue : Objects.requireNonNull(outer).counter(id);
  }

  private int binary(Expression.Binary binary) {
    int left = of(binary.left());
    Expression right = binary.right();
    return switch (binary.operator()) {
      case ADD -> left + of(right);
      case SUBTRACT -> left - of(right);
      case MULTIPLY -> left * of(right);
      case DIVIDE -> left / of(right);
      case REMAINDER -> left % of(right);
      case LESS -> flag(left < of(right));
      case LESS_OR_EQUAL -> flag(left <= of(right));
      case GREATER -> flag(left > of(right));
      case GREATER_OR_EQUAL -> flag(left >= of(right));
      case EQUAL -> flag(left == of(right));
      case NOT_EQUAL -> flag(left != of(right));
      case AND -> flag(left != 0 && holds(right));
      case OR -> flag(left != 0 || holds(right));
    };
  }

  private static int flag(boolean value) {
    return value ? 1 : 0;
  }
}
