package org.ledscript.dsl.internal.generate.c;

import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Range;

/**
 * Expressions as C. They are computed in {@code int} wherever their ranges fit its 16 bits on an
 * AVR.
 */
final class Expressions {
  private static final Pattern SIMPLE = Pattern.compile("[\\w>-]+");

  /** C with brackets if it needs them, and whether its type has 32 bits everywhere. */
  private record Operand(String text, boolean wide) {}

  private final VariableScope scope;
  private final Function<Expression.Fits, String> fits;

  Expressions(VariableScope scope, Function<Expression.Fits, String> fits) {
    this.scope = scope;
    this.fits = fits;
  }

  /** C in another type. A literal needs no cast. */
  static String cast(Object type, String value) {
    if (value.matches("-?\\d+")) {
      return value;
    }
    return "(" + type + ")" + (SIMPLE.matcher(value).matches() ? value : "(" + value + ")");
  }

  /** The value, if nothing can change it. */
  static OptionalInt constant(Expression expression) {
    Range range = expression.range();
    if (range.min() == range.max()) {
      return OptionalInt.of(range.min());
    }
    return expression instanceof Expression.Binary binary ? decided(binary) : OptionalInt.empty();
  }

  /** Without outer brackets. */
  String of(Expression expression) {
    String text = operand(expression).text;
    return expression instanceof Expression.Binary
            && text.startsWith("(")
            && text.endsWith(")")
            && constant(expression).isEmpty()
        ? text.substring(1, text.length() - 1)
        : text;
  }

  String as(Object type, Expression expression) {
    return cast(type, of(expression));
  }

  /** As an operand of any operator. */
  String bracketed(Expression expression) {
    return operand(expression).text;
  }

  String not(Expression condition) {
    return "!" + bracketed(condition);
  }

  private Operand operand(Expression expression) {
    OptionalInt constant = constant(expression);
    if (constant.isPresent()) {
      String literal = IntType.literal(constant.getAsInt());
      return new Operand(literal.startsWith("-") ? "(" + literal + ")" : literal, false);
    } else if (expression instanceof Expression.Binary binary) {
      return binary(binary);
    } else if (expression instanceof Expression.Fits test) {
      return new Operand(fits.apply(test), false);
    }
    VariableScope.Variable variable =
        expression instanceof Expression.Read read
            ? scope.inputs().apply(read.input())
            : scope.counter(((Expression.Counter) expression).id());
    return new Operand(variable.text(), variable.wide());
  }

  private Operand binary(Expression.Binary binary) {
    Operand left = operand(binary.left());
    Operand right = operand(binary.right());
    Expression.Operator operator = binary.operator();
    if (operator == Expression.Operator.EQUAL && right.text.equals("0")) {
      return new Operand("(!" + left.text + ")", false);
    }
    boolean arithmetic = operator.ordinal() <= Expression.Operator.REMAINDER.ordinal();
    boolean widens =
        arithmetic && !left.wide && !right.wide && IntType.holding(binary.range()) == IntType.INT32;
    String text =
        "("
            + (widens ? "(int32_t)" : "")
            + left.text
            + " "
            + symbol(operator)
            + " "
            + right.text
            + ")";
    return new Operand(text, arithmetic && (widens || left.wide || right.wide));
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
