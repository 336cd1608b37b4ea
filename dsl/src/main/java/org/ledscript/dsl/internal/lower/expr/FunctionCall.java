package org.ledscript.dsl.internal.lower.expr;

import java.util.List;
import java.util.Optional;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.InputDeclaration;
import org.ledscript.dsl.internal.ast.NamedValue;
import org.ledscript.dsl.internal.ast.Reference;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Constant;
import org.ledscript.runtime.internal.model.program.Expression.Operator;
import org.ledscript.runtime.internal.model.program.Range;

/** One call of a function with the right number of arguments. A result is empty after an error. */
final class FunctionCall {
  /** Stands for any number of arguments. */
  static final int MANY = Integer.MAX_VALUE;

  private static final int MOST_DECIMALS = 9;

  private final Evaluator evaluator;
  private final Reporter reporter;
  private final Call call;
  private final List<Expr> arguments;
  private final Environment environment;
  private final Arithmetic arithmetic;
  private final String what;

  FunctionCall(Evaluator evaluator, Call call, Environment environment) {
    this.evaluator = evaluator;
    this.reporter = evaluator.reporter();
    this.call = call;
    this.arguments = call.getArguments();
    this.environment = environment;
    this.arithmetic = new Arithmetic(reporter, call, environment);
    this.what = "an argument of '" + call.getFunction() + "'";
  }

  Optional<Value> extreme(Expression.Function function) {
    return numbers().map(values -> values.get(0).with(extreme(function, values)));
  }

  Optional<Value> abs() {
    return numbers()
        .map(values -> values.get(0))
        .flatMap(
            value -> arithmetic.call(Expression.Function.ABS, value.expression()).map(value::with));
  }

  Optional<Value> round() {
    Value value = evaluator.value(arguments.get(0), environment).orElse(null);
    Integer decimals =
        arguments.size() == 1
            ? Integer.valueOf(0)
            : evaluator
                .fixed(arguments.get(1), environment, 0, MOST_DECIMALS, "the number of decimals")
                .orElse(null);
    if (value == null || decimals == null) {
      return Optional.empty();
    }
    if (!(value instanceof Value.Number number)) {
      return evaluator.wrongType(arguments.get(0), value, what, "a number");
    }
    Optional<Expression> count =
        decimals >= number.decimals()
            ? arithmetic.scaled(number, decimals)
            : arithmetic.call(
                Expression.Function.ROUNDED_QUOTIENT,
                number.expression(),
                Arithmetic.powerOfTen(number.decimals() - decimals));
    return count.map(rounded -> new Value.Number(rounded, decimals));
  }

  Optional<Value> bit() {
    Optional<Expression> value =
        evaluator.whole(arguments.get(0), environment, Integer.MIN_VALUE, Integer.MAX_VALUE, what);
    Optional<Expression> bit =
        evaluator.whole(arguments.get(1), environment, 0, Integer.SIZE - 1, "a bit's number");
    return value
        .flatMap(x -> bit.flatMap(n -> arithmetic.call(Expression.Function.BIT, x, n)))
        .map(Value.Flag::new);
  }

  Optional<Value> random() {
    List<Value.Scalar> bounds = numbers().orElse(null);
    if (bounds == null) {
      return Optional.empty();
    }
    Value.Scalar type = bounds.get(0);
    Expression low = type.expression();
    Expression high = bounds.get(1).expression();
    if (type.decimals() > 0) {
      return refuse(
          DiagnosticId.WRONG_TYPE,
          "'random' draws whole numbers, not fixed-point ones",
          "scale the result, as in random(0, 10) * 0.1");
    } else if (environment
        .assuming(Arithmetic.fold(Operator.GREATER, low, high), true)
        .reachable()) {
      boolean constant = low instanceof Constant && high instanceof Constant;
      return refuse(
          DiagnosticId.OUT_OF_RANGE,
          "the first bound of 'random' must not be above the second, but they "
              + (constant ? "are " : "can be ")
              + type.format(low.range().max())
              + " and "
              + type.format(high.range().min()),
          constant ? "put the lower bound first" : Evaluator.NARROW_IT);
    }
    return environment.random(call, low, high).map(environment::narrow).map(type::with);
  }

  Optional<Value> length() {
    return evaluator
        .value(arguments.get(0), environment)
        .flatMap(this::lengthOf)
        .map(length -> new Value.Number(environment.narrow(length), 0));
  }

  Optional<Value> stale() {
    NamedValue named = null;
    if (arguments.get(0) instanceof Reference reference) {
      named =
          evaluator
              .names()
              .resolve(reference, Literals.REFERENCE__VALUE, NamedValue.class)
              .orElse(null);
      if (named == null) {
        return Optional.empty();
      }
    }
    if (!(named instanceof InputDeclaration input)) {
      return refuse(
          DiagnosticId.WRONG_TYPE,
          "'stale' takes the name of an input that expires",
          "name the input itself; a list goes stale as a whole");
    }
    if (input.getExpiry() == null) {
      return refuse(
          DiagnosticId.WRONG_TYPE,
          "'" + input.getName() + "' never goes stale",
          "add a time such as 'expires 5 s' to its declaration");
    }
    evaluator.names().use(input.getExpiry());
    return environment.stale(call, input).map(environment::narrow).map(Value.Flag::new);
  }

  Optional<Value> ofTarget() {
    return environment.ofTarget(call).map(environment::narrow);
  }

  Optional<Value> content() {
    return evaluator.values(arguments, environment).map(values -> new Value.Part(call, values));
  }

  private Optional<List<Value.Scalar>> numbers() {
    return evaluator.onOneScale(arguments, environment, what);
  }

  /** Splits the arguments in halves, so that many of them do not nest deeply. */
  private Expression extreme(Expression.Function function, List<Value.Scalar> values) {
    if (values.size() == 1) {
      return values.get(0).expression();
    }
    Expression a = extreme(function, values.subList(0, values.size() / 2));
    Expression b = extreme(function, values.subList(values.size() / 2, values.size()));
    boolean rising = a.range().max() <= b.range().min();
    if (rising || b.range().max() <= a.range().min()) {
      return rising == (function == Expression.Function.MIN) ? a : b;
    }
    return arithmetic.call(function, a, b).orElseThrow();
  }

  private Optional<Expression> lengthOf(Value value) {
    if (value instanceof Value.Text text) {
      return Optional.of(new Constant((int) text.text().codePoints().count()));
    } else if (value instanceof Value.TextInput text) {
      return Optional.of(
          new Expression.Length(text.piece(0), new Range(0, text.input().maxLength())));
    } else if (value instanceof Value.Choice choice) {
      return Choices.map(choice, this::lengthOf);
    } else if (value instanceof Value.Frame || value instanceof Value.PictureInput) {
      return Optional.of(new Constant(1));
    }
    return Lists.hasItems(value)
        ? evaluator.lists().items(arguments.get(0), value).map(items -> new Constant(items.size()))
        : evaluator.wrongType(arguments.get(0), value, what, "a list, an image or a text");
  }

  private <T> Optional<T> refuse(DiagnosticId id, String message, String remedy) {
    reporter.report(id, call, message, remedy);
    return Optional.empty();
  }
}
