package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.ast.Expr;
import org.ledscript.dsl.internal.ast.ImageType;
import org.ledscript.dsl.internal.ast.InputDeclaration;
import org.ledscript.dsl.internal.ast.InputType;
import org.ledscript.dsl.internal.ast.RangeType;
import org.ledscript.dsl.internal.ast.TextType;
import org.ledscript.dsl.internal.diagnostics.Diagnostic;
import org.ledscript.dsl.internal.diagnostics.DiagnosticId;
import org.ledscript.dsl.internal.lower.assets.Assets;
import org.ledscript.dsl.internal.lower.expr.Constants;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.dsl.internal.lower.ranges.Facts;
import org.ledscript.runtime.internal.model.program.Bitmap;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Range;

/** The inputs of a script, in the order declared. */
final class InputTable {
  private static final int LONGEST_TEXT = 65_535;
  private static final int LONGEST_SIDE = 8192;
  private static final int MOST_DOTS = 1 << 19;

  private final Context context;
  private final Constants constants;
  private final InputValues values;
  private final List<Input> inputs = new ArrayList<>();
  private final Map<InputDeclaration, Integer> indices = new HashMap<>();

  InputTable(Context context, Assets art) {
    this.context = context;
    this.constants = context.constants();
    this.values = new InputValues(context, art);
    for (InputDeclaration declaration : context.names().all(InputDeclaration.class)) {
      Optional<Input> input =
          declare(declaration).map(plain -> initialized(plain, declaration.getInitial()));
      if (input.isPresent()) {
        indices.put(declaration, inputs.size());
        inputs.add(input.get());
        context.sources().put(input.get(), context.reporter().origin(declaration));
      }
    }
  }

  List<Input> all() {
    return inputs;
  }

  InputValues values() {
    return values;
  }

  /** Empty if the declaration has an error. */
  Optional<Integer> indexOf(InputDeclaration declaration) {
    return Optional.ofNullable(indices.get(declaration));
  }

  /** What reading the input gives, as far as the facts narrow it. */
  Value read(int index, Facts facts) {
    Input input = inputs.get(index);
    if (input instanceof Input.Number number) {
      return new Value.Number(
          facts.narrow(new Expression.Read(index, number.range())), number.decimals());
    } else if (input instanceof Input.Duration duration) {
      return new Value.Duration(facts.narrow(new Expression.Read(index, duration.range())));
    } else if (input instanceof Input.Text text) {
      return new Value.TextInput(index, text);
    } else if (input instanceof Input.Picture picture) {
      return new Value.PictureInput(index, picture);
    }
    return new Value.Flag(facts.narrow(new Expression.Read(index, Range.FLAG)));
  }

  private Optional<Input> declare(InputDeclaration declaration) {
    String name = declaration.getName();
    InputType type = declaration.getType();
    if (type instanceof RangeType range) {
      return Scale.of(
              context, constants.environment(), "a bound", List.of(range.getLow(), range.getHigh()))
          .flatMap(bounds -> ranged(name, range, bounds));
    } else if (type instanceof TextType text) {
      Optional<String> alphabet = new Alphabets(context.reporter()).of(text);
      return constants
          .whole(text.getLength(), 1, LONGEST_TEXT, "the length")
          .flatMap(length -> alphabet.map(covered -> new Input.Text(name, length, covered, "")));
    } else if (type instanceof ImageType image) {
      Optional<Integer> width = constants.whole(image.getWidth(), 1, LONGEST_SIDE, "the width");
      Optional<Integer> height =
          constants.whole(
              image.getHeight(),
              1,
              Math.min(LONGEST_SIDE, MOST_DOTS / width.orElse(1)),
              "the height");
      return width.flatMap(w -> height.map(h -> new Input.Picture(name, Bitmap.dark(w, h))));
    }
    return Optional.of(new Input.Flag(name, false));
  }

  private Optional<Input> ranged(String name, RangeType type, List<Value.Scalar> bounds) {
    Value.Scalar low = bounds.get(0);
    Range range =
        new Range(low.expression().range().min(), bounds.get(1).expression().range().min());
    if (range.min() > range.max()) {
      String swapped = low.format(range.max()) + " .. " + low.format(range.min());
      context
          .reporter()
          .report(
              DiagnosticId.OUT_OF_RANGE,
              type,
              "a range starts at its lower bound, and "
                  + low.format(range.min())
                  + " is above "
                  + low.format(range.max()),
              "write " + swapped,
              new Diagnostic.Fix("Change to " + swapped, context.reporter().span(type), swapped));
      return Optional.empty();
    }
    return low instanceof Value.Duration
        ? constants
            .milliseconds(type.getLow(), 0, "a duration")
            .map(least -> new Input.Duration(name, range, least))
        : Optional.of(new Input.Number(name, range, low.decimals(), range.clamp(0)));
  }

  /** A faulty initial value leaves the default, so that the input's uses are still checked. */
  private Input initialized(Input input, @Nullable Expr initial) {
    if (initial == null) {
      return input;
    }
    String name = input.name();
    Optional<Input> result;
    if (input instanceof Input.Text text) {
      result =
          values
              .coveredText(initial, text)
              .map(value -> new Input.Text(name, text.maxLength(), text.alphabet(), value));
    } else if (input instanceof Input.Picture picture) {
      result = values.picture(initial, picture).map(value -> new Input.Picture(name, value));
    } else if (input instanceof Input.Number number) {
      result =
          values
              .number(initial, input)
              .map(value -> new Input.Number(name, number.range(), number.decimals(), value));
    } else if (input instanceof Input.Duration duration) {
      result =
          values
              .number(initial, input)
              .map(value -> new Input.Duration(name, duration.range(), value));
    } else {
      result = values.number(initial, input).map(value -> new Input.Flag(name, value != 0));
    }
    return result.orElse(input);
  }
}
