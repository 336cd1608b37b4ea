package org.ledscript.dsl.internal.lower.expr;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.NumberLiteral;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Expression;

/** Reads numbers and their units. */
final class NumberLiterals {
  private static final int MOST_DIGITS = 40;
  private static final int MOST_DECIMALS = 9;
  private static final Map<String, String> USUAL_SLIPS =
      Map.ofEntries(
          Map.entry("k", "kOhm"),
          Map.entry("r", "Ohm"),
          Map.entry("c", "°C"),
          Map.entry("°", "°C"),
          Map.entry("sec", "s"),
          Map.entry("secs", "s"),
          Map.entry("second", "s"),
          Map.entry("seconds", "s"),
          Map.entry("msec", "ms"),
          Map.entry("minute", "min"),
          Map.entry("minutes", "min"),
          Map.entry("volt", "V"),
          Map.entry("volts", "V"));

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
    String symbol = literal.getUnit();
    Optional<Unit> unit = Unit.of(symbol);
    if (unit.isEmpty()) {
      Diagnostic unknown =
          Nearest.diagnostic(
              DiagnosticId.WRONG_UNIT,
              reporter.span(literal, Literals.NUMBER_LITERAL__UNIT),
              "'" + symbol + "' is not a unit",
              USUAL_SLIPS.getOrDefault(symbol.toLowerCase(Locale.ROOT), symbol),
              Unit.ALL.stream().map(Unit::symbol).toList());
      reporter.report(unknown);
    }
    return unit;
  }

  private Optional<Value> measured(NumberLiteral literal, BigDecimal number, Unit unit) {
    BigDecimal amount = number.multiply(BigDecimal.valueOf(unit.factor())).stripTrailingZeros();
    if (unit.dimension() != Dimension.TIME) {
      return Optional.of(new Value.Quantity(amount, unit.dimension()));
    }
    if (amount.scale() > 0) {
      reporter.report(
          DiagnosticId.OUT_OF_RANGE,
          literal,
          "a duration is a whole number of milliseconds, not " + amount.toPlainString() + " ms",
          "round it");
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
    reporter.report(
        DiagnosticId.OVERFLOW,
        literal,
        "this number does not fit in 32 bits",
        "keep it within ±2147483647, counted in its last decimal place or in milliseconds");
    return Optional.empty();
  }
}
