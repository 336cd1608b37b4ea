package org.ledscript.dsl.internal.lower.expr;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Nearest;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Expression;

/** Every function of the language. */
public enum BuiltInFunction {
  MIN("(a, b)", 2, FunctionCall.MANY, call -> call.extreme(Expression.Function.MIN)),
  MAX("(a, b)", 2, FunctionCall.MANY, call -> call.extreme(Expression.Function.MAX)),
  ABS("(x)", 1, 1, FunctionCall::abs),
  ROUND("(x) or round(x, 1)", 1, 2, FunctionCall::round),
  BIT("(x, 0)", 2, 2, FunctionCall::bit),
  RANDOM("(1, 6)", 2, 2, FunctionCall::random),
  LENGTH("(x)", 1, 1, FunctionCall::length),
  STALE("(x)", 1, 1, FunctionCall::stale),
  FITS("(message)", 1, FunctionCall.MANY, FunctionCall::ofTarget),
  WIDTH("(message)", 1, FunctionCall.MANY, FunctionCall::ofTarget),
  HEIGHT("(message)", 1, FunctionCall.MANY, FunctionCall::ofTarget),
  LIT("(x, y)", 1, 2, FunctionCall::ofTarget),
  PAD("(x, 2)", 2, 2, FunctionCall::content),
  ZEROS("(x, 2)", 2, 2, FunctionCall::content),
  HEX("(x, 2)", 2, 2, FunctionCall::content),
  BLANK("(x)", 1, FunctionCall.MANY, FunctionCall::content),
  STEADY("(x)", 1, 1, FunctionCall::content),
  SEGMENTS("(0x7E)", 1, 1, FunctionCall::content);

  private final String example;
  private final int leastArguments;
  private final int mostArguments;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Function<FunctionCall, Optional<Value>> lowering;

  BuiltInFunction(
      String example,
      int leastArguments,
      int mostArguments,
      Function<FunctionCall, Optional<Value>> lowering) {
    this.example = example;
    this.leastArguments = leastArguments;
    this.mostArguments = mostArguments;
    this.lowering = lowering;
  }

  /** Its name in scripts. */
  public String text() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The function that is called, if it exists and takes such arguments. Empty after an error. */
  public static Optional<BuiltInFunction> of(Call call, Reporter reporter) {
    for (BuiltInFunction function : values()) {
      if (function.text().equals(call.getFunction())) {
        return function.accepts(call, reporter) ? Optional.of(function) : Optional.empty();
      }
    }
    reporter.report(
        Nearest.diagnostic(
            DiagnosticId.UNKNOWN_NAME,
            reporter.span(call, Literals.CALL__FUNCTION),
            "there is no function named '" + call.getFunction() + "'",
            call.getFunction(),
            Stream.of(values()).map(BuiltInFunction::text).toList()));
    return Optional.empty();
  }

  Optional<Value> lower(FunctionCall call) {
    return lowering.apply(call);
  }

  private boolean accepts(Call call, Reporter reporter) {
    int count = call.getArguments().size();
    if (call.getFont() != null && this != FITS && this != WIDTH && this != HEIGHT) {
      reporter.report(
          DiagnosticId.SYNTAX,
          call.getFont(),
          "'" + text() + "' takes no font",
          "put the font after the whole content");
      return false;
    } else if (count < leastArguments || count > mostArguments) {
      int limit = count < leastArguments ? leastArguments : mostArguments;
      String bound = count < leastArguments ? "at least " : "at most ";
      reporter.report(
          DiagnosticId.SYNTAX,
          call,
          "'"
              + text()
              + "' takes "
              + (leastArguments == mostArguments ? "" : bound)
              + limit
              + (limit == 1 ? " argument" : " arguments")
              + ", not "
              + count,
          "write it as " + text() + example);
      return false;
    }
    return true;
  }
}
