package org.ledscript.dsl.internal.lower.expr;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.ast.BinaryExpr;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Operator;
import org.ledscript.runtime.internal.model.program.Range;

/** Applies operators at one place of a script: checks types, aligns scales and proves ranges. */
public final class Arithmetic {
  private static final Map<String, Operator> OPERATORS =
      Map.ofEntries(
          Map.entry("+", Operator.ADD),
          Map.entry("-", Operator.SUBTRACT),
          Map.entry("*", Operator.MULTIPLY),
          Map.entry("/", Operator.DIVIDE),
          Map.entry("%", Operator.REMAINDER),
          Map.entry("<", Operator.LESS),
          Map.entry("<=", Operator.LESS_OR_EQUAL),
          Map.entry(">", Operator.GREATER),
          Map.entry(">=", Operator.GREATER_OR_EQUAL),
          Map.entry("==", Operator.EQUAL),
          Map.entry("!=", Operator.NOT_EQUAL));

  private final Reporter reporter;
  private final Expr place;
  private final Environment environment;

  public Arithmetic(Reporter reporter, Expr place, Environment environment) {
    this.reporter = reporter;
    this.place = place;
    this.environment = environment;
  }

  /** The operation, or the constant that it must come to. It is not checked. */
  static Expression fold(Operator operator, Expression left, Expression right) {
    Range range = Interval.of(operator, left.range(), right.range()).range();
    return range.min() == range.max()
        ? new Expression.Constant(range.min())
        : new Expression.Binary(operator, left, right, range);
  }

  /** The value as a count of a decimal place that is at least as fine as its own. */
  public Optional<Expression> scaled(Value.Scalar value, int decimals) {
    if (decimals == value.decimals()) {
      return Optional.of(value.expression());
    }
    return checked(Operator.MULTIPLY, value.expression(), powerOfTen(decimals - value.decimals()));
  }

  static Expression powerOfTen(int exponent) {
    return new Expression.Constant(BigInteger.TEN.pow(exponent).intValueExact());
  }

  Optional<Expression> call(Expression.Function function, Expression... arguments) {
    Interval values = Interval.of(function, Stream.of(arguments).map(Expression::range).toList());
    Range range = values.range();
    Expression result =
        range.min() == range.max()
            ? new Expression.Constant(range.min())
            : new Expression.Call(function, List.of(arguments), range);
    return fitsInt(values) ? Optional.of(environment.narrow(result)) : Optional.empty();
  }

  Optional<Value> negate(Value value) {
    if (value instanceof Value.Quantity quantity) {
      return Optional.of(new Value.Quantity(quantity.amount().negate(), quantity.dimension()));
    }
    if (value instanceof Value.Scalar scalar && !(value instanceof Value.Flag)) {
      return checked(Operator.SUBTRACT, new Expression.Constant(0), scalar.expression())
          .map(result -> scalar.with(result));
    }
    reporter.report(
        DiagnosticId.WRONG_TYPE,
        place,
        "'-' does not apply to " + value.noun(),
        "put it before a number");
    return Optional.empty();
  }

  Optional<Value> apply(String symbol, Value left, Value right) {
    Operator operator = Objects.requireNonNull(OPERATORS.get(symbol));
    boolean equality = operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
    if (equality && left instanceof Value.Flag a && right instanceof Value.Flag b) {
      return Optional.of(new Value.Flag(fold(operator, a.expression(), b.expression())));
    } else if (equality && TextComparison.isText(left) && TextComparison.isText(right)) {
      return new TextComparison(reporter, place)
          .equal(left, right)
          .map(
              same ->
                  operator == Operator.EQUAL ? same : fold(Operator.EQUAL, same, Expression.ZERO))
          .map(result -> new Value.Flag(environment.narrow(result)));
    } else if (left instanceof Value.Quantity || right instanceof Value.Quantity) {
      Optional<Value> result = Quantities.apply(operator, left, right);
      if (result.isPresent()) {
        return result;
      }
    } else if (isNumeric(left) && isNumeric(right)) {
      return numeric(symbol, operator, (Value.Scalar) left, (Value.Scalar) right);
    }
    return mismatch(symbol, left, right);
  }

  private Optional<Value> numeric(
      String symbol, Operator operator, Value.Scalar a, Value.Scalar b) {
    boolean alike = a.getClass() == b.getClass();
    boolean durations = alike && a instanceof Value.Duration;
    return switch (operator) {
      case MULTIPLY -> {
        Value.Scalar scaled = isWhole(b) ? a : b;
        yield isWhole(a) || isWhole(b) ? unscaled(operator, a, b, scaled) : mismatch(symbol, a, b);
      }
      case DIVIDE -> {
        Value.Scalar type = durations ? new Value.Number(a.expression(), 0) : a;
        yield durations || isWhole(b) ? unscaled(operator, a, b, type) : mismatch(symbol, a, b);
      }
      case REMAINDER ->
          durations || (isWhole(a) && isWhole(b))
              ? unscaled(operator, a, b, a)
              : mismatch(symbol, a, b);
      default -> alike ? atFinerScale(operator, a, b) : mismatch(symbol, a, b);
    };
  }

  private Optional<Value> unscaled(
      Operator operator, Value.Scalar a, Value.Scalar b, Value.Scalar type) {
    return checked(operator, a.expression(), b.expression()).map(result -> type.with(result));
  }

  private Optional<Value> atFinerScale(Operator operator, Value.Scalar a, Value.Scalar b) {
    int decimals = Math.max(a.decimals(), b.decimals());
    boolean sum = operator == Operator.ADD || operator == Operator.SUBTRACT;
    return scaled(a, decimals)
        .flatMap(left -> scaled(b, decimals).flatMap(right -> checked(operator, left, right)))
        .map(
            result ->
                sum ? (a.decimals() == decimals ? a : b).with(result) : new Value.Flag(result));
  }

  private Optional<Expression> checked(Operator operator, Expression left, Expression right) {
    boolean divides = operator == Operator.DIVIDE || operator == Operator.REMAINDER;
    if (environment.reachable() && divides && !environment.excludesZero(right)) {
      reportZeroDivisor(right.range());
      return Optional.empty();
    }
    // In C a remainder overflows wherever its quotient does.
    Interval values =
        Interval.of(divides ? Operator.DIVIDE : operator, left.range(), right.range());
    return fitsInt(values)
        ? Optional.of(environment.narrow(fold(operator, left, right)))
        : Optional.empty();
  }

  private boolean fitsInt(Interval values) {
    if (environment.reachable() && !values.fitsInt()) {
      long worst = values.max() > Integer.MAX_VALUE ? values.max() : values.min();
      reporter.report(
          DiagnosticId.OVERFLOW,
          place,
          "this can come to " + worst + ", and 32 bits hold -2147483648 to 2147483647",
          "narrow the ranges of the inputs, use fewer decimals, or divide first");
      return false;
    }
    return true;
  }

  private void reportZeroDivisor(Range range) {
    boolean always = range.min() == range.max();
    reporter.report(
        DiagnosticId.DIVISION_BY_ZERO,
        place instanceof BinaryExpr binary ? binary.getRight() : place,
        always
            ? "the divisor is 0"
            : "the divisor can be 0: it ranges from " + range.min() + " to " + range.max(),
        always
            ? "divide by another number"
            : "keep 0 out of its range, or test for it in an 'if' with no wait in between");
  }

  private Optional<Value> mismatch(String symbol, Value left, Value right) {
    boolean units =
        (hasUnit(left) || hasUnit(right))
            && Stream.of(left, right).allMatch(v -> hasUnit(v) || isNumeric(v));
    String remedy = "use numbers on both sides";
    if (units) {
      remedy =
          "*/".contains(symbol)
              ? "multiply or divide by a whole number, other than 0"
              : "give both sides a unit of the same kind";
    } else if (isNumeric(left) && isNumeric(right)) {
      remedy = symbol.equals("%") ? "use whole numbers" : "multiply or divide by a whole number";
    } else if (left instanceof Value.Items || right instanceof Value.Items) {
      remedy = "pick one of its items, as in [0]";
    } else if (TextComparison.isText(left) && TextComparison.isText(right) && !symbol.equals("+")) {
      remedy = "texts can be compared only with == and !=";
    } else if (symbol.equals("+")) {
      remedy = "to set things side by side, put a comma between them";
    }
    reporter.report(
        units ? DiagnosticId.WRONG_UNIT : DiagnosticId.WRONG_TYPE,
        place,
        "'" + symbol + "' does not apply to " + left.noun() + " and " + right.noun(),
        remedy);
    return Optional.empty();
  }

  private static boolean isNumeric(Value value) {
    return value instanceof Value.Number || value instanceof Value.Duration;
  }

  private static boolean isWhole(Value value) {
    return value instanceof Value.Number number && number.decimals() == 0;
  }

  private static boolean hasUnit(Value value) {
    return value instanceof Value.Duration || value instanceof Value.Quantity;
  }
}
