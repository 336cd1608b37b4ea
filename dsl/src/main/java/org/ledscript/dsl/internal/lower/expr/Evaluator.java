package org.ledscript.dsl.internal.lower.expr;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ledscript.dsl.internal.ast.AstPackage.Literals;
import org.ledscript.dsl.internal.ast.BinaryExpr;
import org.ledscript.dsl.internal.ast.Brackets;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.ast.ConditionalExpr;
import org.ledscript.dsl.internal.ast.ConstDeclaration;
import org.ledscript.dsl.internal.ast.EffectsDeclaration;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.FlagLiteral;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.ast.IndexExpr;
import org.ledscript.dsl.internal.ast.ListLiteral;
import org.ledscript.dsl.internal.ast.NamedValue;
import org.ledscript.dsl.internal.ast.NumberLiteral;
import org.ledscript.dsl.internal.ast.Reference;
import org.ledscript.dsl.internal.ast.StringLiteral;
import org.ledscript.dsl.internal.ast.UnaryExpr;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.Diagnostic.Fix;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.parse.Dimension;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Operator;
import org.ledscript.runtime.internal.model.program.Range;

/** Gives expressions their types and ranges. A result is empty once an error is reported. */
public final class Evaluator {

  /** The remedy for a value that can be beyond its limits. */
  public static final String NARROW_IT =
      "narrow its range, or test it in an 'if' with no wait in between";

  private final Reporter reporter;
  private final Names names;
  private final NumberLiterals literals;
  private final Lists lists;
  private final Environment compileTime;

  /** A const that has an error is empty; one that is absent waits for the image files. */
  private final Map<ConstDeclaration, Optional<Value>> constants = new HashMap<>();

  Evaluator(Reporter reporter, Names names) {
    this.reporter = reporter;
    this.names = names;
    this.literals = new NumberLiterals(reporter);
    this.lists = new Lists(this, reporter);
    this.compileTime = new CompileTime(reporter, true);
  }

  public Lists lists() {
    return lists;
  }

  Reporter reporter() {
    return reporter;
  }

  Names names() {
    return names;
  }

  void define(ConstDeclaration declaration, Optional<Value> value) {
    constants.put(declaration, value);
  }

  public Optional<Value> value(Expr expr, Environment environment) {
    if (expr instanceof BinaryExpr binary) {
      return chain(binary, environment);
    } else if (expr instanceof UnaryExpr unary) {
      return unary(unary, environment);
    } else if (expr instanceof Brackets brackets) {
      return value(brackets.getInner(), environment);
    } else if (expr instanceof NumberLiteral literal) {
      return literals.read(literal, false);
    } else if (expr instanceof StringLiteral literal) {
      return Optional.of(new Value.Text(literal.getValue()));
    } else if (expr instanceof FlagLiteral literal) {
      return Optional.of(new Value.Flag(new Expression.Constant(literal.isValue() ? 1 : 0)));
    } else if (expr instanceof Reference reference) {
      return reference(reference, environment);
    } else if (expr instanceof ConditionalExpr conditional) {
      return Choices.conditional(this, conditional, environment);
    } else if (expr instanceof IndexExpr item) {
      return lists.item(item, environment);
    } else if (expr instanceof ListLiteral list) {
      return lists.literal(list, compileTime);
    }
    Call call = (Call) expr;
    return BuiltInFunction.of(call, reporter)
        .flatMap(function -> function.lower(new FunctionCall(this, call, environment)));
  }

  /** Empty if any has an error. All are checked. */
  public Optional<List<Value>> values(List<Expr> exprs, Environment environment) {
    List<Value> values = exprs.stream().flatMap(expr -> value(expr, environment).stream()).toList();
    return values.size() == exprs.size() ? Optional.of(values) : Optional.empty();
  }

  /** All durations, or all numbers with the most decimals that any has. */
  public Optional<List<Value.Scalar>> onOneScale(
      List<Expr> exprs, Environment environment, String what) {
    return values(exprs, environment)
        .flatMap(values -> Scale.of(this, environment, what, exprs, values));
  }

  public Optional<Expression> condition(Expr expr, Environment environment) {
    return value(expr, environment).flatMap(value -> asCondition(expr, value));
  }

  /**
   * A whole number that is proven to lie within a range.
   *
   * @param what names the value in messages: "the brightness"
   */
  public Optional<Expression> whole(
      Expr expr, Environment environment, int min, int max, String what) {
    return value(expr, environment)
        .flatMap(value -> whole(expr, value, environment, min, max, what));
  }

  /** The same for an expression that has been evaluated. */
  public Optional<Expression> whole(
      Expr expr, Value value, Environment environment, int min, int max, String what) {
    return value instanceof Value.Number number && number.decimals() == 0
        ? within(expr, environment, number, new Range(min, max), what)
        : wrongType(expr, value, what, "a whole number");
  }

  /** A whole number that has one value here. In code that cannot run, any legal one will do. */
  public Optional<Integer> fixed(
      Expr expr, Environment environment, int min, int max, String what) {
    return value(expr, environment)
        .flatMap(value -> fixed(expr, value, environment, min, max, what));
  }

  /** The same for an expression that has been evaluated. */
  public Optional<Integer> fixed(
      Expr expr, Value value, Environment environment, int min, int max, String what) {
    Range range =
        whole(expr, value, environment, min, max, what).map(Expression::range).orElse(null);
    if (range != null && range.min() != range.max() && environment.reachable()) {
      reporter.report(
          DiagnosticId.WRONG_TYPE,
          expr,
          what + " must be known at compile time here",
          "write a number, or a const");
      return Optional.empty();
    }
    return Optional.ofNullable(range).map(found -> new Range(min, max).clamp(found.min()));
  }

  /** An index that is proven to pick one of the {@code size} items of the list with this name. */
  public Optional<Expression> index(Expr expr, Environment environment, String list, int size) {
    return lists.index(expr, environment, list, size);
  }

  /** A duration in milliseconds that is proven to be at least {@code min}. */
  public Optional<Expression> duration(Expr expr, Environment environment, int min, String what) {
    return value(expr, environment)
        .flatMap(
            value ->
                value instanceof Value.Duration duration
                    ? within(expr, environment, duration, new Range(min, Integer.MAX_VALUE), what)
                    : wrongDimension(expr, value, Dimension.TIME));
  }

  /** Reports that a value is not of the type wanted, which comes with its article. */
  public <T> Optional<T> wrongType(Expr expr, Value found, String what, String wanted) {
    boolean strayUnit =
        wanted.endsWith("number")
            && (found instanceof Value.Duration || found instanceof Value.Quantity);
    reporter.report(
        strayUnit ? DiagnosticId.WRONG_UNIT : DiagnosticId.WRONG_TYPE,
        expr,
        what + " must be " + wanted + ", not " + found.noun(),
        strayUnit
            ? "leave out the unit"
            : found instanceof Value.Items
                ? "pick one of its items, as in [0]"
                : "write " + wanted + " here");
    return Optional.empty();
  }

  /** Reports that a value does not have a unit of the dimension wanted. */
  public <T> Optional<T> wrongDimension(Expr expr, Value found, Dimension wanted) {
    boolean bare = found instanceof Value.Number;
    boolean measured = found instanceof Value.Duration || found instanceof Value.Quantity;
    List<String> symbols = wanted.symbols();
    Span span = reporter.span(expr);
    Span end =
        new Span(span.file(), span.endLine(), span.endColumn(), span.endLine(), span.endColumn());
    reporter.report(
        new Diagnostic(
            bare || measured ? DiagnosticId.WRONG_UNIT : DiagnosticId.WRONG_TYPE,
            span,
            "this must be "
                + wanted.noun()
                + ", not "
                + (bare ? "a number without a unit" : found.noun()),
            bare && !(expr instanceof NumberLiteral) && wanted == Dimension.TIME
                ? "multiply it by a duration, such as 1 ms"
                : "write it in " + String.join(", ", symbols).replaceFirst(", (\\S+)$", " or $1"),
            bare && expr instanceof NumberLiteral
                ? symbols.stream()
                    .map(unit -> new Fix("Add '" + unit + "'", end, " " + unit))
                    .toList()
                : List.of()));
    return Optional.empty();
  }

  /**
   * The value, if it is proven to lie within the range; else a fix offers the nearest legal one.
   */
  public Optional<Expression> within(
      Expr expr, Environment environment, Value.Scalar value, Range allowed, String what) {
    Range range = value.expression().range();
    if (!environment.reachable()
        || (allowed.contains(range.min()) && allowed.contains(range.max()))) {
      return Optional.of(value.expression());
    }
    int worst = allowed.contains(range.max()) ? range.min() : range.max();
    String limit =
        allowed.max() == Integer.MAX_VALUE
            ? "at least " + value.format(allowed.min())
            : value.format(allowed.min())
                + (allowed.min() == allowed.max() ? "" : " to " + value.format(allowed.max()));
    if (range.min() == range.max()) {
      String legal = value.format(allowed.clamp(worst));
      reporter.report(
          DiagnosticId.OUT_OF_RANGE,
          expr,
          what + " must be " + limit + ", not " + value.format(worst),
          "the nearest legal value is " + legal,
          new Fix("Change to " + legal, reporter.span(expr), legal));
    } else {
      reporter.report(
          DiagnosticId.OUT_OF_RANGE,
          expr,
          what + " must be " + limit + ", but this can be " + value.format(worst),
          NARROW_IT);
    }
    return Optional.empty();
  }

  /** Walks down the left side in a loop: a sum of 1,000 terms is a tree 1,000 deep. */
  private Optional<Value> chain(BinaryExpr last, Environment environment) {
    Deque<BinaryExpr> steps = new ArrayDeque<>();
    Expr first = last;
    while (first instanceof BinaryExpr binary) {
      steps.push(binary);
      first = binary.getLeft();
    }
    Optional<Value> result = value(first, environment);
    for (BinaryExpr step : steps) {
      String symbol = step.getOperator();
      if (symbol.equals("and") || symbol.equals("or")) {
        result = result.flatMap(left -> logical(step, left, environment));
      } else {
        Optional<Value> right = value(step.getRight(), environment);
        Arithmetic arithmetic = new Arithmetic(reporter, step, environment);
        result = result.flatMap(a -> right.flatMap(b -> arithmetic.apply(symbol, a, b)));
      }
    }
    return result;
  }

  /** The right side is read only where the left does not decide, and may count on that. */
  private Optional<Value> logical(BinaryExpr binary, Value leftValue, Environment environment) {
    boolean and = binary.getOperator().equals("and");
    Expression left = asCondition(binary.getLeft(), leftValue).orElse(null);
    if (left == null) {
      return Optional.empty();
    }
    Expression neutral = new Expression.Constant(and ? 1 : 0);
    Environment undecided = environment.assuming(left, and);
    return condition(binary.getRight(), undecided)
        .map(
            right -> {
              if (!undecided.reachable()) {
                return new Expression.Constant(and ? 0 : 1);
              }
              return left.equals(neutral)
                  ? right
                  : right.equals(neutral)
                      ? left
                      : Arithmetic.fold(and ? Operator.AND : Operator.OR, left, right);
            })
        .map(Value.Flag::new);
  }

  private Optional<Value> unary(UnaryExpr unary, Environment environment) {
    Expr operand = unary.getOperand();
    if (unary.getOperator().equals("not")) {
      return condition(operand, environment)
          .map(
              flag ->
                  new Value.Flag(
                      Arithmetic.fold(Operator.EQUAL, flag, new Expression.Constant(0))));
    }
    return operand instanceof NumberLiteral literal
        ? literals.read(literal, true)
        : value(operand, environment).flatMap(new Arithmetic(reporter, unary, environment)::negate);
  }

  private Optional<Value> reference(Reference reference, Environment environment) {
    NamedValue declaration =
        names.resolve(reference, Literals.REFERENCE__VALUE, NamedValue.class).orElse(null);
    if (declaration == null) {
      return Optional.empty();
    } else if (declaration instanceof ConstDeclaration constant) {
      if (!constants.containsKey(constant)) {
        reportImageFilesUnread(reference);
      }
      return constants.getOrDefault(constant, Optional.empty());
    } else if (declaration instanceof EffectsDeclaration effects) {
      return Optional.of(
          new Value.Items(
              effects.getItems().size(), false, index -> new Value.EffectItem(effects, index)));
    } else if (declaration instanceof ImageDeclaration image) {
      return Optional.of(new Value.Picture(image));
    }
    return environment.read(reference, declaration);
  }

  void reportImageFilesUnread(Expr expr) {
    reporter.report(
        DiagnosticId.WRONG_TYPE,
        expr,
        "this depends on an image file, and is needed before those are read",
        "write the number itself");
  }

  private Optional<Expression> asCondition(Expr expr, Value value) {
    if (value instanceof Value.Flag flag) {
      return Optional.of(flag.expression());
    }
    reporter.report(
        DiagnosticId.WRONG_TYPE,
        expr,
        "this must be a condition, not " + value.noun(),
        "use a flag or a comparison, such as 'x != 0'");
    return Optional.empty();
  }
}
