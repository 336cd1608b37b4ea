package org.ledscript.dsl.internal.lower.animation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.ListLiteral;
import org.ledscript.dsl.internal.ast.PictureLiteral;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.io.Characters;
import org.ledscript.dsl.internal.lower.assets.Assets;
import org.ledscript.dsl.internal.lower.expr.Arithmetic;
import org.ledscript.dsl.internal.lower.expr.Constants;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.expr.Evaluator;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.dsl.internal.parse.Dimension;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Constant;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.simulator.session.Setting;

/**
 * Checks a value that a script gives to an input or a variable: at its declaration, or in a test.
 */
final class InputValues {
  private final Reporter reporter;
  private final Evaluator evaluator;
  private final Constants constants;
  private final Assets art;

  InputValues(Context context, Assets art) {
    this.reporter = context.reporter();
    this.evaluator = context.evaluator();
    this.constants = context.constants();
    this.art = art;
  }

  /** The input, starting as this constant. One value starts all items of a list alike. */
  Optional<Input> starting(Input input, Expr expr, Value value) {
    String name = input.name();
    return input.accept(
        new Input.Visitor<Optional<Input>>() {
          @Override
          public Optional<Input> number(Input.Number number) {
            return count(expr, value, number)
                .map(given -> new Input.Number(name, number.range(), number.decimals(), given));
          }

          @Override
          public Optional<Input> duration(Input.Duration duration) {
            return count(expr, value, duration)
                .map(given -> new Input.Duration(name, duration.range(), given));
          }

          @Override
          public Optional<Input> flag(Input.Flag flag) {
            return count(expr, value, flag).map(given -> new Input.Flag(name, given != 0));
          }

          @Override
          public Optional<Input> text(Input.Text text) {
            return InputValues.this
                .text(expr, value, text)
                .flatMap(given -> covered(expr, given, text))
                .map(
                    given ->
                        new Input.Text(
                            name,
                            text.maxLength(),
                            text.alphabet(),
                            given,
                            text.lookAlikes(),
                            text.unbuffered()));
          }

          @Override
          public Optional<Input> picture(Input.Picture picture) {
            return InputValues.this
                .picture(expr, value, picture)
                .map(given -> new Input.Picture(name, given));
          }

          @Override
          public Optional<Input> list(Input.ListOf list) {
            int size = list.items().size();
            return value instanceof Value.Items items
                ? startingEach(list, expr, items)
                : starting(list.element(), expr, value)
                    .map(item -> new Input.ListOf(name, Collections.nCopies(size, item)));
          }
        });
  }

  private Optional<Input> startingEach(Input.ListOf list, Expr expr, Value.Items given) {
    int size = list.items().size();
    if (given.size() != size) {
      return refuse(
          expr,
          "'"
              + list.name()
              + "' has "
              + size
              + (size == 1 ? " item" : " items")
              + ", and this list has "
              + given.size(),
          "give a value for each item, or one without brackets for all");
    }
    List<Input> items = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Expr place = expr instanceof ListLiteral literal ? literal.getItems().get(i) : expr;
      items.add(
          starting(list.element(), place, given.item().apply(new Constant(i)))
              .orElse(list.element()));
    }
    return Optional.of(new Input.ListOf(list.name(), List.copyOf(items)));
  }

  /** The value, if it is of the input's type; its scale may differ. */
  Optional<Value.Scalar> ofType(Expr expr, Value value, Input.Scalar input) {
    Value.Scalar type = InputTable.typed(input, Expression.ZERO);
    if (value.getClass() == type.getClass()) {
      return Optional.of((Value.Scalar) value);
    }
    return type instanceof Value.Duration
        ? evaluator.wrongDimension(expr, value, Dimension.TIME)
        : evaluator.wrongType(
            expr, value, what(input), type instanceof Value.Flag ? "true or false" : "a number");
  }

  /** The constant in the form that firmware passes to the input, which is not a list. */
  Optional<Setting.Value> setting(Input input, Expr expr, Value value) {
    if (input instanceof Input.Text text) {
      return text(expr, value, text).map(Setting.Value.Text::new);
    }
    return input instanceof Input.Picture picture
        ? picture(expr, value, picture).map(Setting.Value.Picture::new)
        : count(expr, value, (Input.Scalar) input).map(Setting.Value.Number::new);
  }

  private Optional<String> text(Expr expr, Value value, Input.Text input) {
    if (!(value instanceof Value.Text text)) {
      return evaluator.wrongType(expr, value, what(input), "a string");
    }
    int length = text.text().codePointCount(0, text.text().length());
    return length <= input.maxLength()
        ? Optional.of(text.text())
        : refuse(
            expr,
            "'"
                + input.name()
                + "' holds at most "
                + input.maxLength()
                + " characters, and this has "
                + length,
            "shorten it, or declare the input longer");
  }

  /** The text as the setter would store it, if no character of it would be shown as a box. */
  private Optional<String> covered(Expr expr, String text, Input.Text input) {
    int[] stored = text.codePoints().map(c -> input.lookAlikes().getOrDefault(c, c)).toArray();
    for (int character : stored) {
      if (input.alphabet().indexOf(character) < 0) {
        return refuse(
            expr,
            "'" + input.name() + "' does not cover " + Characters.describe(character),
            "list it in a string after 'chars'");
      }
    }
    return Optional.of(new String(stored, 0, stored.length));
  }

  private Optional<Bitmap> picture(Expr expr, Value value, Input.Picture input) {
    Value first =
        value instanceof Value.Picture picture
            ? new Value.Frame(picture.declaration(), Expression.ZERO)
            : value;
    return first instanceof Value.Frame frame
        ? art.image(frame.declaration(), DisplayKind.MATRIX, expr)
            .flatMap(image -> sized(expr, image.frame(frame.index().range().min()), input))
        : evaluator.wrongType(expr, value, what(input), "an image");
  }

  Optional<Bitmap> picture(PictureLiteral literal, Input.Picture input) {
    return art.picture(literal).flatMap(picture -> sized(literal, picture, input));
  }

  private Optional<Bitmap> sized(EObject place, Bitmap picture, Input.Picture input) {
    Bitmap size = input.initial();
    return picture.width() == size.width() && picture.height() == size.height()
        ? Optional.of(picture)
        : refuse(
            place,
            "'"
                + input.name()
                + "' is "
                + size.width()
                + " by "
                + size.height()
                + " dots, and this is "
                + picture.width()
                + " by "
                + picture.height(),
            "give it a picture of its own size");
  }

  private Optional<Integer> count(Expr expr, Value value, Input.Scalar input) {
    return ofType(expr, value, input)
        .flatMap(
            given ->
                input instanceof Input.Number number
                    ? rescaled(expr, given, number)
                    : Optional.of(given))
        .flatMap(
            given ->
                evaluator.within(expr, constants.environment(), given, input.range(), what(input)))
        .map(count -> count.range().min());
  }

  private Optional<Value.Scalar> rescaled(Expr expr, Value.Scalar given, Input.Number input) {
    int decimals = input.decimals();
    BigDecimal exact = BigDecimal.valueOf(given.expression().range().min(), given.decimals());
    if (exact.stripTrailingZeros().scale() > decimals) {
      String step = BigDecimal.valueOf(1, decimals).toPlainString();
      return refuse(
          expr,
          "'"
              + input.name()
              + "' moves in steps of "
              + step
              + ", so it cannot be "
              + exact.toPlainString(),
          "round it, or write the input's range with more decimals");
    }
    Optional<Expression> count =
        given.decimals() > decimals
            ? Optional.of(new Expression.Constant(exact.movePointRight(decimals).intValueExact()))
            : new Arithmetic(reporter, expr, constants.environment()).scaled(given, decimals);
    return count.map(scaled -> new Value.Number(scaled, decimals));
  }

  private static String what(Input input) {
    return "the value of '" + input.name() + "'";
  }

  private <T> Optional<T> refuse(EObject place, String message, String remedy) {
    reporter.report(DiagnosticId.OUT_OF_RANGE, place, message, remedy);
    return Optional.empty();
  }
}
