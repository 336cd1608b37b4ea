package org.ledscript.dsl.internal.generate.c;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.generate.common.Code;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.model.program.Target;

/**
 * Expressions as C. They are computed in {@code int} wherever their ranges fit its 16 bits on an
 * AVR.
 */
final class Expressions implements Expression.Visitor<Operand> {
  private static final Pattern SIMPLE = Pattern.compile("[\\w>-]+");

  private final GeneratorContext context;
  private final VariableScope scope;

  Expressions(GeneratorContext context, VariableScope scope) {
    this.context = context;
    this.scope = scope;
  }

  static Expression atLeast(int least, Expression value) {
    return extreme(Expression.Function.MAX, value, new Expression.Constant(least));
  }

  static Expression atMost(int most, Expression value) {
    return extreme(Expression.Function.MIN, value, new Expression.Constant(most));
  }

  /** The smaller or the larger of two. It is one of them, if their ranges tell which. */
  static Expression extreme(Expression.Function function, Expression one, Expression other) {
    Range a = one.range();
    Range b = other.range();
    if (a.max() <= b.min() || b.max() <= a.min()) {
      return (a.max() <= b.min()) == (function == Expression.Function.MIN) ? one : other;
    }
    return new Expression.Call(
        function,
        List.of(one, other),
        new Range((int) function.apply(a.min(), b.min()), (int) function.apply(a.max(), b.max())));
  }

  /** The values that an index into so many items can have. */
  static int[] possible(Expression index, int count) {
    return IntStream.range(0, count)
        .filter(
            fixedValue(index).isPresent()
                ? i -> i == fixedValue(index).getAsInt()
                : index.range()::contains)
        .toArray();
  }

  static Expression equal(Expression value, int number) {
    return new Expression.Binary(
        Expression.Operator.EQUAL, value, new Expression.Constant(number), Range.FLAG);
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
    int depth = 0;
    int end = 0;
    do {
      depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
    } while (++end < text.length() && depth > 0);
    return text.startsWith("(") && end == text.length() ? text.substring(1, end - 1) : text;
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

  /** As a coordinate. */
  Term term(Expression value) {
    OptionalInt constant = fixedValue(value);
    return constant.isPresent() ? Term.of(constant.getAsInt()) : Term.of(as("coord", value));
  }

  String is(Expression value, int number) {
    return of(equal(value, number));
  }

  /** Writes the code of each option that the index can pick, under its condition. */
  Code choose(Code code, Expression index, int count, IntConsumer write) {
    int[] options = possible(index, count);
    for (int i = 0; i < options.length; i++) {
      String test = i == options.length - 1 ? "" : "if (" + is(index, options[i]) + ") ";
      if (i > 0) {
        code.otherwise(test);
      } else if (!test.isEmpty()) {
        code.open(test.strip());
      }
      write.accept(options[i]);
    }
    return options.length > 1 ? code.close() : code;
  }

  /** An item of an input or a variable that is a list; of any other, itself. */
  String item(Input declared, String member, Expression index) {
    return declared instanceof Input.ListOf ? member + "[" + of(index) + "]" : member;
  }

  /** The letters of a text or the columns of an image. */
  String array(Piece.OfInput piece) {
    return piece.readsValue()
        ? input(piece.input(), piece.index()).text()
        : Objects.requireNonNull(scope.copies().get(piece.copy()));
  }

  private Operand input(int input, Expression index) {
    return stored(context.program().inputs().get(input), context.inputs().member(input), index);
  }

  private Operand stored(Input declared, String member, Expression index) {
    boolean wide =
        declared.element() instanceof Input.Scalar scalar
            && IntType.holding(scalar.range()) == IntType.INT32;
    return new Operand(item(declared, member, index), wide);
  }

  private Input.Text declared(Piece.TextInput text) {
    return (Input.Text) context.program().inputs().get(text.input()).element();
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
    return input(read.input(), Expression.ZERO);
  }

  @Override
  public Operand item(Expression.Item item) {
    return input(item.input(), item.index());
  }

  @Override
  public Operand load(Expression.Load load) {
    return stored(
        context.program().variables().get(load.variable()),
        context.variables().member(load.variable()),
        load.index());
  }

  @Override
  public Operand counter(Expression.Counter counter) {
    return Objects.requireNonNull(scope.numbers().get(counter.id()));
  }

  @Override
  public Operand lookup(Expression.Lookup lookup) {
    IntType type =
        IntType.holding(Collections.min(lookup.table()), Collections.max(lookup.table()));
    String table =
        context
            .unit()
            .numbers(
                "number_list",
                "lists",
                type,
                lookup.table().stream().mapToInt(item -> item).toArray());
    return new Operand(type.read(table, of(lookup.index())), type == IntType.INT32);
  }

  @Override
  public Operand select(Expression.Select select) {
    Operand yes = operand(select.yes());
    Operand no = operand(select.no());
    return new Operand(
        "(" + bracketed(select.condition()) + " ? " + yes.text() + " : " + no.text() + ")",
        yes.wide() || no.wide());
  }

  @Override
  public Operand call(Expression.Call call) {
    String result =
        switch (call.function()) {
          case MIN -> "a < b ? a : b";
          case MAX -> "a > b ? a : b";
          case ABS -> "a < 0 ? -a : a";
          case ROUNDED_QUOTIENT -> "a / b + (a % b >= b - b / 2) - (-(a % b) >= b - b / 2)";
          case BIT -> "((uint32_t)a >> b & 1) != 0";
        };
    boolean wide =
        Stream.concat(Stream.of(call), call.arguments().stream())
            .anyMatch(part -> IntType.holding(part.range()) == IntType.INT32);
    String type = wide ? "int32_t" : "int";
    String parameters =
        IntStream.range(0, call.arguments().size())
            .mapToObj(i -> type + " " + (char) ('a' + i))
            .collect(Collectors.joining(", "));
    String function =
        context
            .unit()
            .sharedFunction(
                call.function().name().toLowerCase(Locale.ROOT) + "_of",
                "",
                "static " + type + " %s(" + parameters + ")",
                "return " + result + ";");
    return new Operand(
        call.arguments().stream()
            .map(argument -> !wide && operand(argument).wide() ? as(type, argument) : of(argument))
            .collect(Collectors.joining(", ", function + "(", ")")),
        wide);
  }

  @Override
  public Operand fits(Expression.Fits fits) {
    Target target = fits.target();
    Layout layout = new Layout(context, fits.content(), target, scope);
    List<Term> excesses =
        List.of(layout.width().plus(-target.width()), layout.height().plus(-target.height()));
    if (excesses.stream().anyMatch(excess -> excess.isConstant() && excess.constant() > 0)) {
      return literal(0);
    }
    StringJoiner tests = new StringJoiner(" && ", "(", ")").setEmptyValue("1");
    excesses.stream()
        .filter(excess -> !excess.isConstant())
        .forEach(excess -> tests.add(excess.variable() + " <= " + -excess.constant()));
    return new Operand(tests.toString(), false);
  }

  @Override
  public Operand measure(Expression.Measure measure) {
    Layout layout = new Layout(context, measure.content(), measure.target(), scope);
    return new Operand((measure.vertical() ? layout.height() : layout.width()).toString(), false);
  }

  @Override
  public Operand length(Expression.Length length) {
    context.canvases().noteExtent(length.range().max());
    return new Operand("length_of(" + array(length.text()) + ")", false);
  }

  @Override
  public Operand sameText(Expression.SameText same) {
    InputLetters letters = context.inputs().letters();
    Piece.TextInput left = same.left();
    return new Operand(
        same.right() instanceof Piece.TextInput right
            ? letters.equalsInput(declared(left), array(left), declared(right), array(right))
            : letters.equalsConstant(
                declared(left), array(left), ((Piece.Text) same.right()).text()),
        false);
  }

  @Override
  public Operand stale(Expression.Stale stale) {
    return new Operand("(!" + context.inputs().fresh(stale.input()) + ")", false);
  }

  @Override
  public Operand lit(Expression.Lit lit) {
    return new Operand(
        call(context.canvases().dotReader(lit.target()), of(lit.x()), of(lit.y())), false);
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
