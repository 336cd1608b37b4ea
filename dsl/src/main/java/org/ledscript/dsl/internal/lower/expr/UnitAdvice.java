package org.ledscript.dsl.internal.lower.expr;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.NumberLiteral;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Nearest;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.dsl.internal.parse.Unit;

/** Says what to write for a word that is no unit. It never offers a unit of another size. */
final class UnitAdvice {
  /** As printed on parts and schematics, with the letter in place of the point: 3V3, 4k7. */
  private static final Pattern MARKING = Pattern.compile("([VvKkRrMA])([0-9]+)");

  /** Lower-case spellings, without a plural's s. */
  private static final Map<String, List<String>> SPELLINGS =
      Map.ofEntries(
          Map.entry("us", List.of("usec", "microsecond", "micro")),
          Map.entry("ms", List.of("msec", "millisecond", "milli")),
          Map.entry("s", List.of("sec", "second")),
          Map.entry("min", List.of("minute")),
          Map.entry("h", List.of("hr", "hour")),
          Map.entry("Hz", List.of("hertz")),
          Map.entry("V", List.of("volt")),
          Map.entry("mV", List.of("millivolt")),
          Map.entry("A", List.of("amp", "ampere")),
          Map.entry("mA", List.of("milliamp")),
          Map.entry("Ohm", List.of("r")),
          Map.entry("kOhm", List.of("k", "kω")),
          Map.entry("°C", List.of("c", "°", "ºc", "deg", "degree", "celsius")));

  private static final Map<String, String> CONVERSIONS =
      Map.of(
          "m", "write 'min' for minutes, or 'ms' for milliseconds",
          "d", "write it in hours: a day is 24 h",
          "day", "write it in hours: a day is 24 h",
          "°f", "convert it to °C",
          "degf", "convert it to °C",
          "fps", "write the time of one frame: 25 a second is 40 ms",
          "px", "leave it out: places and sizes are plain numbers",
          "w", "write the current, in mA or A",
          "mw", "write the current, in mA or A");

  private UnitAdvice() {}

  static Diagnostic of(NumberLiteral literal, Reporter reporter) {
    String word = literal.getUnit();
    Span span = reporter.span(literal, Literals.NUMBER_LITERAL__UNIT);
    String message = "'" + word + "' is not a unit";
    Matcher marking = MARKING.matcher(word);
    Optional<String> meant = meant(word);
    if (marking.matches() && literal.getDigits().matches("[0-9]+")) {
      String unit = marking.group(1).equals("M") ? "MOhm" : meant(marking.group(1)).orElseThrow();
      meant = Optional.of(literal.getDigits() + "." + marking.group(2) + " " + unit);
      span = reporter.span(literal);
      message = "a number has a point before its decimals, and its unit after them";
    }
    if (meant.isPresent()) {
      return Nearest.diagnostic(
          DiagnosticId.WRONG_UNIT, span, message, meant.get(), List.of(meant.get()));
    }
    String usual = Unit.USUAL.stream().map(Unit::symbol).collect(Collectors.joining(", "));
    return new Diagnostic(
        DiagnosticId.WRONG_UNIT,
        span,
        message,
        CONVERSIONS.getOrDefault(stem(word), "the usual units are " + usual));
  }

  private static Optional<String> meant(String word) {
    List<String> spellings = List.of(word.toLowerCase(Locale.ROOT), stem(word));
    return Unit.ALL.stream()
        .map(Unit::symbol)
        .filter(
            symbol ->
                spellings.contains(symbol.toLowerCase(Locale.ROOT))
                    || SPELLINGS.getOrDefault(symbol, List.of()).contains(stem(word)))
        .findFirst();
  }

  private static String stem(String word) {
    return word.toLowerCase(Locale.ROOT).replaceFirst("(?<=..)s$", "");
  }
}
