package org.ledscript.dsl.internal.generate.c;

import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Target;

/**
 * Expressions as C. They are computed in {@code int} wherever their ranges fit its 16 bits on an
 * AVR.
 */
final class Expressions implements Expression.Visitor<Operand> {
  private static final Pattern SIMPLE = Pattern.compile("[\\w>-]+");

  private final VariableScope scope;
  private final ContentCode contents;

  Expressions(VariableScope scope, ContentCode contents) {
    this.scope = scope;
    this.contents = contents;
  }

  /** A call of one of the player's functions. */
  static String call(String function, Object... arguments) {
    return Stream.of(arguments)
        .map(argument -> ", " + argument)
        .collect(Collectors.joining("", function + "(p", ")"));
  }

  /** C in another type. A literal needs no cast. */
  static String cast(Object type, String value) {
    if (value.matches("-?\\d+")) {
      return value;
    }
    return "(" + type + ")" + (SIMPLE.matcher(value).matches() ? value : "(" + value + ")");
  }

  /** The value, if nothing can change it. */
  static OptionalInt fixedValue(Expression expression) {
    Range range = expression.range();
    if (range.min() == range.max()) {
      return OptionalInt.of(range.min());
    }
    return expression instanceof Expression.Binary binary ? decided(binary) : OptionalInt.empty();
  }

  /** Without outer brackets. */
  String of(Expression expression) {
    String text = operand(expression).text();
    return expression instanceof Expression.Binary
            && text.startsWith("(")
            && text.endsWith(")")
            && fixedValue(expression).isEmpty()
        ? text.substring(1, text.length() - 1)
        : text;
  }

  String as(Object type, Expression expression) {
    return cast(type, of(expression));
  }

  /** As an operand of any operator. */
  String bracketed(Expression expression) {
    return operand(expression).text();
  }

  String not(Expression condition) {
    return "!" + bracketed(condition);
  }

  private Operand operand(Expression expression) {
    OptionalInt constant = fixedValue(expression);
    return constant.isPresent() ? literal(constant.getAsInt()) : expression.accept(this);
  }

  private static Operand literal(long value) {
    return new Operand(
        value < 0 ? "(" + IntType.literal(value) + ")" : Long.toString(value), false);
  }

  @Override
  public Operand constant(Expression.Constant constant) {
    return literal(constant.value());
  }

  @Override
  public Operand read(Expression.Read read) {
    return scope.inputs().apply(read.input());
  }

  @Override
  public Operand counter(Expression.Counter counter) {
    return scope.counter(counter.id());
  }

  @Override
  public Operand fits(Expression.Fits fits) {
    Target target = fits.target();
    Term width = contents.width(fits.content(), target.kind(), scope);
    if (contents.height(fits.content(), target.kind()) > target.height()) {
      return literal(0);
    }
    return width.isConstant()
        ? literal(width.constant() <= target.width() ? 1 : 0)
        : new Operand("(" + width + " <= " + target.width() + ")", false);
  }

  @Override
  public Operand measure(Expression.Measure measure) {
    DisplayKind kind = measure.target().kind();
    return measure.vertical()
        ? literal(contents.height(measure.content(), kind))
        : new Operand(contents.width(measure.content(), kind, scope).toString(), false);
  }

  @Override
  public Operand binary(Expression.Binary binary) {
    Operand left = operand(binary.left());
    Operand right = operand(binary.right());
    Expression.Operator operator = binary.operator();
    if (operator == Expression.Operator.EQUAL && right.text().equals("0")) {
      return new Operand("(!" + left.text() + ")", false);
    }
    boolean arithmetic = operator.ordinal() <= Expression.Operator.REMAINDER.ordinal();
    boolean widens =
        arithmetic
            && !left.wide()
            && !right.wide()
            && IntType.holding(binary.range()) == IntType.INT32;
    String text =
        "("
            + (widens ? "(int32_t)" : "")
            + left.text()
            + " "
            + symbol(operator)
            + " "
            + right.text()
            + ")";
    return new Operand(text, arithmetic && (widens || left.wide() || right.wide()));
  }

  /** Compilers warn of a comparison whose outcome they can tell. */
  private static OptionalInt decided(Expression.Binary binary) {
    Range left = binary.left().range();
    Range right = binary.right().range();
    boolean same = binary.left().equals(binary.right());
    boolean canBeLess = !same && left.min() < right.max();
    boolean canBeGreater = !same && left.max() > right.min();
    boolean canBeEqual = left.min() <= right.max() && right.min() <= left.max();
    return switch (binary.operator()) {
      case LESS -> outcome(canBeLess, canBeEqual || canBeGreater);
      case LESS_OR_EQUAL -> outcome(canBeLess || canBeEqual, canBeGreater);
      case GREATER -> outcome(canBeGreater, canBeEqual || canBeLess);
      case GREATER_OR_EQUAL -> outcome(canBeGreater || canBeEqual, canBeLess);
      case EQUAL -> outcome(canBeEqual, canBeLess || canBeGreater);
      case NOT_EQUAL -> outcome(canBeLess || canBeGreater, canBeEqual);
      default -> OptionalInt.empty();
    };
  }

  private static OptionalInt outcome(boolean canHold, boolean canFail) {
    return canHold && canFail ? OptionalInt.empty() : OptionalInt.of(canHold ? 1 : 0);
  }

  private static String symbol(Expression.Operator operator) {
    return switch (operator) {
      case ADD -> "+";
      case SUBTRACT -> "-";
      case MULTIPLY -> "*";
      case DIVIDE -> "/";
      case REMAINDER -> "%";
      case LESS -> "<";
      case LESS_OR_EQUAL -> "<=";
      case GREATER -> ">";
      case GREATER_OR_EQUAL -> ">=";
      case EQUAL -> "==";
      case NOT_EQUAL -> "!=";
      case AND -> "&&";
      case OR -> "||";
    };
  }
}
