package org.ledscript.runtime.internal.model.program;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A 32-bit computation that is proven not to overflow or divide by zero. Scales and units are gone:
 * durations are milliseconds, fixed-point values are counts, and flags are 0 or 1.
 */
public sealed interface Expression extends Node {
  /** Also false, and the index of what is not a list. */
  Expression ZERO = new Constant(0);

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

    R item(Item item);

    R load(Load load);

    R lookup(Lookup lookup);

    R select(Select select);

    R call(Call call);

    R length(Length length);

    R sameText(SameText same);

    R stale(Stale stale);

    R lit(Lit lit);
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

  /**
   * The counter of an enclosing {@link Statement.For}, or a number that a {@link Binding} names.
   */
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

  /** The present value of an item of a list input. Here and below, an index is proved in range. */
  record Item(int input, Expression index, Range range) implements Expression, InputRead {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.item(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(index);
    }

    @Override
    public Item rebuilt(Range range, UnaryOperator<Expression> change) {
      return new Item(input, change.apply(index), range);
    }
  }

  /** The present value of a variable, or of an item of one. */
  record Load(int variable, Expression index, Range range) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.load(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(index);
    }

    @Override
    public Load rebuilt(Range range, UnaryOperator<Expression> change) {
      return new Load(variable, change.apply(index), range);
    }
  }

  /** An item of a constant list. */
  record Lookup(List<Integer> table, Expression index, Range range) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.lookup(this);
    }

    /** A constant, if all items are equal. */
    static Expression of(List<Integer> table, Expression index) {
      Range range = new Range(Collections.min(table), Collections.max(table));
      return range.min() == range.max()
          ? new Constant(range.min())
          : new Lookup(table, index, range);
    }

    @Override
    public List<Expression> operands() {
      return List.of(index);
    }

    @Override
    public Lookup rebuilt(Range range, UnaryOperator<Expression> change) {
      return new Lookup(table, change.apply(index), range);
    }
  }

  /** {@code condition ? yes : no}. Only the side that is chosen is evaluated. */
  record Select(Expression condition, Expression yes, Expression no, Range range)
      implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.select(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(condition, yes, no);
    }

    @Override
    public Select rebuilt(Range range, UnaryOperator<Expression> change) {
      return new Select(change.apply(condition), change.apply(yes), change.apply(no), range);
    }
  }

  /** A function of numbers alone. */
  record Call(Function function, List<Expression> arguments, Range range) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.call(this);
    }

    @Override
    public List<Expression> operands() {
      return arguments;
    }

    @Override
    public Call rebuilt(Range range, UnaryOperator<Expression> change) {
      return new Call(function, arguments.stream().map(change).toList(), range);
    }
  }

  /** The characters of a text input, without padding. */
  record Length(Piece.TextInput text, Range range) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.length(this);
    }

    @Override
    public List<Piece> operands() {
      return List.of(text);
    }

    @Override
    public Length rebuilt(Range range, UnaryOperator<Expression> change) {
      return new Length(text.map(change), range);
    }
  }

  /**
   * Whether a text input, without padding, equals a constant text or another input. A character
   * that an input does not cover equals only another such.
   */
  record SameText(Piece.TextInput left, Piece right) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sameText(this);
    }

    @Override
    public Range range() {
      return Range.FLAG;
    }

    @Override
    public List<Piece> operands() {
      return List.of(left, right);
    }

    @Override
    public SameText rebuilt(Range range, UnaryOperator<Expression> change) {
      return new SameText(left.map(change), right.map(change));
    }
  }

  /** Whether an input that has an {@link Expiry} was never set, or too long ago. */
  record Stale(int input) implements Expression, InputRead {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.stale(this);
    }

    @Override
    public Range range() {
      return Range.FLAG;
    }

    @Override
    public Stale rebuilt(Range range, UnaryOperator<Expression> change) {
      return this;
    }

    @Override
    public boolean readsValue() {
      return false;
    }
  }

  /** Whether a dot of the target is lit now. Outside the target none is. */
  record Lit(Target target, Expression x, Expression y) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.lit(this);
    }

    @Override
    public Range range() {
      return Range.FLAG;
    }

    @Override
    public List<Expression> operands() {
      return List.of(x, y);
    }

    @Override
    public Lit rebuilt(Range range, UnaryOperator<Expression> change) {
      return new Lit(target, change.apply(x), change.apply(y));
    }
  }

  /** What a {@link Call} works out. */
  enum Function {
    MIN,
    MAX,
    ABS,
    /** The first divided by the second, which is positive, with halves going away from zero. */
    ROUNDED_QUOTIENT,
    /** Whether the first, in two's complement, has the bit, 0 to 31, that the second names. */
    BIT;

    /** The exact result, which may need more than 32 bits. */
    public long apply(long... x) {
      return switch (this) {
        case MIN -> Math.min(x[0], x[1]);
        case MAX -> Math.max(x[0], x[1]);
        case ABS -> Math.abs(x[0]);
        case ROUNDED_QUOTIENT -> Long.signum(x[0]) * ((Math.abs(x[0]) + x[1] / 2) / x[1]);
        case BIT -> x[0] >> x[1] & 1;
      };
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
