package org.ledscript.dsl.internal.lower.animation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.FlagType;
import org.ledscript.dsl.internal.ast.ImageType;
import org.ledscript.dsl.internal.ast.InputType;
import org.ledscript.dsl.internal.ast.NamedValue;
import org.ledscript.dsl.internal.ast.RangeType;
import org.ledscript.dsl.internal.ast.TextType;
import org.ledscript.dsl.internal.ast.VarDeclaration;
import org.ledscript.dsl.internal.diagnostics.Diagnostic.Fix;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.expr.Constants;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.expr.Evaluator;
import org.ledscript.dsl.internal.lower.expr.Lists;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.dsl.internal.parse.Reporter;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Range;

/** Lowers the declaration of an input or a variable. A result is empty after an error. */
final class InputTypes {
  private static final int LONGEST_TEXT = 65_535;
  private static final int LONGEST_SIDE = 8192;
  private static final int MOST_DOTS = 1 << 19;

  private final Reporter reporter;
  private final Evaluator evaluator;
  private final Constants constants;
  private final InputValues values;

  InputTypes(Context context, InputValues values) {
    this.reporter = context.reporter();
    this.evaluator = context.evaluator();
    this.constants = context.constants();
    this.values = values;
  }

  /** A faulty initial value leaves the default, so that the uses are still checked. */
  Optional<Input> declare(
      NamedValue declaration, @Nullable Expr length, InputType type, @Nullable Expr initial) {
    if (declaration instanceof VarDeclaration
        && (type instanceof TextType || type instanceof ImageType)) {
      reporter.report(
          DiagnosticId.WRONG_TYPE,
          type,
          "a var holds a number, a duration or a flag",
          "list the texts or images in a const, and keep an index in the var");
      return Optional.empty();
    }
    Optional<Input> plain =
        item(declaration.getName(), type)
            .flatMap(item -> length == null ? Optional.of(item) : listOf(item, length));
    return initial == null
        ? plain
        : plain.map(
            input ->
                constants
                    .value(initial)
                    .flatMap(value -> values.starting(input, initial, value))
                    .orElse(input));
  }

  private Optional<Input> listOf(Input item, Expr length) {
    return constants
        .whole(length, 1, mostItems(item), "the number of items")
        .map(size -> new Input.ListOf(item.name(), Collections.nCopies(size, item)));
  }

  /** A list of texts or images is in all no larger than one can be. */
  private static int mostItems(Input item) {
    int most = Lists.MOST_ITEMS;
    if (item instanceof Input.Text text) {
      most = LONGEST_TEXT / text.maxLength();
    } else if (item instanceof Input.Picture picture) {
      most = MOST_DOTS / (picture.initial().width() * picture.initial().height());
    }
    return Math.min(most, Lists.MOST_ITEMS);
  }

  private Optional<Input> item(String name, InputType type) {
    if (type instanceof RangeType range) {
      return evaluator
          .onOneScale(List.of(range.getLow(), range.getHigh()), constants.environment(), "a bound")
          .flatMap(bounds -> ranged(name, range, bounds));
    } else if (type instanceof TextType text) {
      Optional<String> alphabet = new Alphabets(reporter).of(text);
      return constants
          .whole(text.getLength(), 1, LONGEST_TEXT, "the length")
          .flatMap(
              length ->
                  alphabet.map(
                      covered ->
                          new Input.Text(
                              name,
                              length,
                              covered,
                              "",
                              text.isApproximate() ? LookAlikes.beyond(covered) : Map.of(),
                              text.isUnbuffered())));
    } else if (type instanceof ImageType image) {
      Optional<Integer> width = constants.whole(image.getWidth(), 1, LONGEST_SIDE, "the width");
      Optional<Integer> height =
          constants.whole(
              image.getHeight(),
              1,
              Math.min(LONGEST_SIDE, MOST_DOTS / width.orElse(1)),
              "the height");
      return width.flatMap(w -> height.map(h -> new Input.Picture(name, Bitmap.dark(w, h))));
    } else if (type instanceof FlagType) {
      return Optional.of(new Input.Flag(name, false));
    }
    throw new IllegalArgumentException("No lowering for " + type.eClass().getName());
  }

  private Optional<Input> ranged(String name, RangeType type, List<Value.Scalar> bounds) {
    Value.Scalar low = bounds.get(0);
    Range range =
        new Range(low.expression().range().min(), bounds.get(1).expression().range().min());
    if (range.min() > range.max()) {
      String swapped = low.format(range.max()) + " .. " + low.format(range.min());
      reporter.report(
          DiagnosticId.OUT_OF_RANGE,
          type,
          "a range starts at its lower bound, and "
              + low.format(range.min())
              + " is above "
              + low.format(range.max()),
          "write " + swapped,
          new Fix("Change to " + swapped, reporter.span(type), swapped));
      return Optional.empty();
    }
    return low instanceof Value.Duration
        ? constants
            .milliseconds(type.getLow(), 0, "a duration")
            .map(least -> new Input.Duration(name, range, least))
        : Optional.of(new Input.Number(name, range, low.decimals(), range.clamp(0)));
  }
}
