package org.ledscript.runtime.internal.model.program;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A 32-bit computation that is proven not to overflow or divide by zero. Scales and units are gone:
 * durations are milliseconds, fixed-point values are counts, and flags are 0 or 1.
 */
public sealed interface Expression extends Node {
  /** Holds every value that the expression can have where it stands. */
  Range range();

  <R> R accept(Visitor<R> visitor);

  /**
   * This expression with another range, unless its kind fixes that, and with each expression
   * directly inside it replaced, those of its content included.
   */
  Expression rebuilt(Range range, UnaryOperator<Expression> change);

  /** A method for each kind of expression, and no default. */
  interface Visitor<R> {
    R constant(Constant constant);

    R read(Read read);

    R counter(Counter counter);

    R binary(Binary binary);

    R fits(Fits fits);

    R measure(Measure measure);
  }

  /** A value known at compile time. */
  record Constant(int value) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.constant(this);
    }

    @Override
    public Range range() {
      return new Range(value, value);
    }

    @Override
    public Constant rebuilt(Range range, UnaryOperator<Expression> change) {
      return this;
    }
  }

  /** The present value of a number, duration or flag input. */
  record Read(int input, Range range) implements Expression, InputRead {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.read(this);
    }

    @Override
    public Read rebuilt(Range range, UnaryOperator<Expression> change) {
      return new Read(input, range);
    }
  }

  /** The variable of the enclosing {@link Statement.For} whose counter has this id. */
  record Counter(int id, Range range) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.counter(this);
    }

    @Override
    public Counter rebuilt(Range range, UnaryOperator<Expression> change) {
      return new Counter(id, range);
    }
  }

  /** Negation is {@code 0 - x}, and {@code not x} is {@code x == 0}. */
  record Binary(Operator operator, Expression left, Expression right, Range range)
      implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.binary(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(left, right);
    }

    @Override
    public Binary rebuilt(Range range, UnaryOperator<Expression> change) {
      return new Binary(operator, change.apply(left), change.apply(right), range);
    }
  }

  /** Whether the content is no wider and no higher than the target. */
  record Fits(Target target, Content content) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.fits(this);
    }

    @Override
    public Range range() {
      return Range.FLAG;
    }

    @Override
    public List<Content> operands() {
      return List.of(content);
    }

    @Override
    public Fits rebuilt(Range range, UnaryOperator<Expression> change) {
      return new Fits(target, content.map(change));
    }
  }

  /** The content's width, or its height if {@code vertical}, in the target's units. */
  record Measure(Target target, Content content, boolean vertical, Range range)
      implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.measure(this);
    }

    @Override
    public List<Content> operands() {
      return List.of(content);
    }

    @Override
    public Measure rebuilt(Range range, UnaryOperator<Expression> change) {
      return new Measure(target, content.map(change), vertical, range);
    }
  }

  /** As in C. {@code AND} and {@code OR} skip their right side where the left decides. */
  enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL,
    EQUAL,
    NOT_EQUAL,
    AND,
    OR;

    /** The exact result, which may need more than 32 bits. */
    public long apply(long left, long right) {
      return switch (this) {
        case ADD -> left + right;
        case SUBTRACT -> left - right;
        case MULTIPLY -> left * right;
        case DIVIDE -> left / right;
        case REMAINDER -> left % right;
        case LESS -> left < right ? 1 : 0;
        case LESS_OR_EQUAL -> left <= right ? 1 : 0;
        case GREATER -> left > right ? 1 : 0;
        case GREATER_OR_EQUAL -> left >= right ? 1 : 0;
        case EQUAL -> left == right ? 1 : 0;
        case NOT_EQUAL -> left != right ? 1 : 0;
        case AND -> left != 0 && right != 0 ? 1 : 0;
        case OR -> left != 0 || right != 0 ? 1 : 0;
      };
    }
  }
}
