package org.ledscript.dsl.internal.lower.animation;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.PictureLiteral;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.io.Characters;
import org.ledscript.dsl.internal.lower.assets.Assets;
import org.ledscript.dsl.internal.lower.expr.Arithmetic;
import org.ledscript.dsl.internal.lower.expr.Constants;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.expr.Environment;
import org.ledscript.dsl.internal.lower.expr.Evaluator;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.dsl.internal.parse.Dimension;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.board.DisplayKind;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Image;
import org.ledscript.runtime.internal.model.program.Input;

/** Checks a value that a script gives to an input: at its declaration, or in a test. */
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

  /** For a number, duration or flag input, in the form that firmware passes. */
  Optional<Integer> number(Expr expr, Input input) {
    return constants
        .value(expr)
        .flatMap(value -> count(expr, value, input))
        .map(count -> count.range().min());
  }

  Optional<String> text(Expr expr, Input.Text input) {
    Value value = constants.value(expr).orElse(null);
    if (!(value instanceof Value.Text text)) {
      return value == null
          ? Optional.empty()
          : evaluator.wrongType(expr, value, what(input), "a string");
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

  /** As {@link #text}, and with no character that would be shown as a box. */
  Optional<String> coveredText(Expr expr, Input.Text input) {
    return text(expr, input)
        .flatMap(
            text -> {
              OptionalInt stray =
                  text.codePoints().filter(c -> input.alphabet().indexOf(c) < 0).findFirst();
              return stray.isEmpty()
                  ? Optional.of(text)
                  : refuse(
                      expr,
                      "'"
                          + input.name()
                          + "' does not cover "
                          + Characters.describe(stray.getAsInt()),
                      "list it in a string after 'chars'");
            });
  }

  Optional<Bitmap> picture(Expr expr, Input.Picture input) {
    return constants
        .value(expr)
        .flatMap(
            value ->
                value instanceof Value.Picture picture
                    ? art.image(picture.declaration(), DisplayKind.MATRIX, expr)
                    : evaluator.<Image>wrongType(expr, value, what(input), "an image"))
        .flatMap(image -> sized(expr, image.frame(0), input));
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

  private Optional<Expression> count(Expr expr, Value value, Input input) {
    Environment environment = constants.environment();
    if (input instanceof Input.Number number) {
      return value instanceof Value.Number given
          ? rescaled(expr, given, number)
              .flatMap(
                  scaled ->
                      evaluator.within(expr, environment, scaled, number.range(), what(input)))
          : evaluator.wrongType(expr, value, what(input), "a number");
    } else if (input instanceof Input.Duration duration) {
      return value instanceof Value.Duration given
          ? evaluator.within(expr, environment, given, duration.range(), what(input))
          : evaluator.wrongDimension(expr, value, Dimension.TIME);
    }
    return value instanceof Value.Flag flag
        ? Optional.of(flag.expression())
        : evaluator.wrongType(expr, value, what(input), "true or false");
  }

  private Optional<Value.Scalar> rescaled(Expr expr, Value.Number given, Input.Number input) {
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
