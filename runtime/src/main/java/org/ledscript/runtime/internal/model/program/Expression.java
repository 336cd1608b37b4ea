package org.ledscript.runtime.internal.model.program;

/**
 * A 32-bit computation that is proven not to overflow or divide by zero. Scales and units are gone:
 * durations are milliseconds, fixed-point values are counts, and flags are 0 or 1.
 */
public sealed interface Expression {
  /** Holds every value that the expression can have where it stands. */
  Range range();

  /** A value known at compile time. */
  record Constant(int value) implements Expression {
    @Override
    public Range range() {
      return new Range(value, value);
    }
  }

  /** The present value of a number, duration or flag input. */
  record Read(int input, Range range) implements Expression {}

  /** The variable of the enclosing {@link Statement.For} with this id. */
  record Counter(int id, Range range) implements Expression {}

  /** Negation is {@code 0 - x}, and {@code not x} is {@code x == 0}. */
  record Binary(Operator operator, Expression left, Expression right, Range range)
      implements Expression {}

  /** Whether the content is no wider and no higher than the target. */
  record Fits(Target target, Content content) implements Expression {
    @Override
    public Range range() {
      return Range.FLAG;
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
    OR
  }
}
