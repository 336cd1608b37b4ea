package org.ledscript.dsl.internal.lower.expr;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import org.ledscript.dsl.internal.ast.NumberLiteral;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.parse.Dimension;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.dsl.internal.parse.Unit;
import org.ledscript.runtime.internal.model.program.Expression;

/** Reads numbers and their units. */
final class NumberLiterals {
  private static final int MOST_DIGITS = 40;
  private static final int MOST_DECIMALS = 9;

  private final Reporter reporter;

  NumberLiterals(Reporter reporter) {
    this.reporter = reporter;
  }

  /** The sign is taken in here, since the lowest 32-bit number has no positive twin. */
  Optional<Value> read(NumberLiteral literal, boolean negative) {
    Optional<BigDecimal> number = digits(literal).map(n -> negative ? n.negate() : n);
    if (literal.getUnit() == null) {
      return number.flatMap(n -> plain(literal, n));
    }
    return number.flatMap(n -> unit(literal).flatMap(unit -> measured(literal, n, unit)));
  }

  private Optional<BigDecimal> digits(NumberLiteral literal) {
    String digits = literal.getDigits().toLowerCase(Locale.ROOT);
    if (digits.length() > MOST_DIGITS) {
      return tooLarge(literal);
    }
    int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0b") ? 2 : 10;
    try {
      return Optional.of(
          radix == 10
              ? new BigDecimal(digits)
              : new BigDecimal(new BigInteger(digits.substring(2), radix)));
    } catch (NumberFormatException e) {
      reporter.report(
          DiagnosticId.SYNTAX,
          literal,
          "'"
              + literal.getDigits()
              + "' is not a "
              + (radix == 16 ? "hexadecimal" : "binary")
              + " number",
          radix == 16
              ? "after 0x write the digits 0 to 9 and A to F"
              : "after 0b write the digits 0 and 1");
      return Optional.empty();
    }
  }

  private Optional<Value> plain(NumberLiteral literal, BigDecimal number) {
    if (number.scale() > MOST_DECIMALS) {
      reporter.report(
          DiagnosticId.OVERFLOW,
          literal,
          "this number has "
              + number.scale()
              + " decimals, and 32 bits hold at most "
              + MOST_DECIMALS,
          "write fewer decimals");
      return Optional.empty();
    }
    return count(literal, number.unscaledValue())
        .map(count -> new Value.Number(count, number.scale()));
  }

  private Optional<Unit> unit(NumberLiteral literal) {
    Optional<Unit> unit = Unit.of(literal.getUnit());
    if (unit.isEmpty()) {
      reporter.report(UnitAdvice.of(literal, reporter));
    }
    return unit;
  }

  private Optional<Value> measured(NumberLiteral literal, BigDecimal number, Unit unit) {
    BigDecimal amount = number.multiply(unit.factor()).stripTrailingZeros();
    if (unit.dimension() != Dimension.TIME) {
      return Optional.of(new Value.Quantity(amount, unit.dimension()));
    }
    if (amount.scale() > 0) {
      reporter.report(
          DiagnosticId.OUT_OF_RANGE,
          literal,
          "a duration is a whole number of milliseconds, not " + amount.toPlainString() + " ms",
          amount.abs().compareTo(BigDecimal.ONE) < 0 ? "the shortest time is 1 ms" : "round it");
      return Optional.empty();
    }
    return count(literal, amount.toBigInteger()).map(Value.Duration::new);
  }

  private Optional<Expression> count(NumberLiteral literal, BigInteger count) {
    return count.bitLength() < Integer.SIZE
        ? Optional.of(new Expression.Constant(count.intValue()))
        : tooLarge(literal);
  }

  private <T> Optional<T> tooLarge(NumberLiteral literal) {
    String digits = literal.getDigits();
    String remedy =
        "the largest is "
            + (digits.matches("0[xXbB].*") ? "0x7FFFFFFF" : "2147483647")
            + "; to use all 32 bits, split the value into two halves of 16";
    if (literal.getUnit() != null) {
      remedy = "write a smaller one; the longest duration is 2147483647 ms, about 596 h";
    } else if (digits.contains(".")) {
      remedy = "write fewer decimals: without its point it must be at most 2147483647";
    }
    reporter.report(
        DiagnosticId.OVERFLOW, literal, "this number does not fit in 32 bits with a sign", remedy);
    return Optional.empty();
  }
}
