package org.ledscript.dsl.internal.lower.animation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.ast.InputDeclaration;
import org.ledscript.dsl.internal.ast.NamedValue;
import org.ledscript.dsl.internal.ast.VarDeclaration;
import org.ledscript.dsl.internal.lower.assets.Assets;
import org.ledscript.dsl.internal.lower.expr.Context;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.runtime.internal.model.program.Expiry;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Range;

/** The inputs and the variables of a script, each in the order declared. */
final class InputTable {
  private final InputValues values;
  private final List<Input> inputs = new ArrayList<>();
  private final List<Input> variables = new ArrayList<>();
  private final List<Expiry> expiries = new ArrayList<>();
  private final Map<NamedValue, Integer> indices = new HashMap<>();

  InputTable(Context context, Assets art) {
    this.values = new InputValues(context, art);
    InputTypes types = new InputTypes(context, values);
    for (InputDeclaration declaration : context.names().all(InputDeclaration.class)) {
      Optional<Integer> expiry =
          Optional.ofNullable(declaration.getExpiry())
              .flatMap(time -> context.constants().milliseconds(time, 1, "the expiry time"));
      Input input =
          types
              .declare(
                  declaration,
                  declaration.getLength(),
                  declaration.getType(),
                  declaration.getInitial())
              .orElse(null);
      if (input != null) {
        expiry.ifPresent(ms -> expiries.add(new Expiry(inputs.size(), ms)));
        add(declaration, input, inputs, context);
      }
    }
    for (VarDeclaration declaration : context.names().all(VarDeclaration.class)) {
      types
          .declare(
              declaration, declaration.getLength(), declaration.getType(), declaration.getInitial())
          .ifPresent(variable -> add(declaration, variable, variables, context));
    }
  }

  /** A number as one of this input's type. */
  static Value.Scalar typed(Input.Scalar input, Expression number) {
    return ((Value.Scalar) input.accept(new Reading(false, 0, null))).with(number);
  }

  List<Input> all() {
    return inputs;
  }

  List<Input> variables() {
    return variables;
  }

  List<Expiry> expiries() {
    return expiries;
  }

  InputValues values() {
    return values;
  }

  /** Among the inputs, or among the variables. Empty if the declaration has an error. */
  Optional<Integer> indexOf(NamedValue declaration) {
    return Optional.ofNullable(indices.get(declaration));
  }

  /** The variable without a name that says whether a {@code while} goes on. */
  int loopFlag() {
    if (variables.isEmpty() || !variables.get(variables.size() - 1).name().isEmpty()) {
      variables.add(new Input.Flag("", false));
    }
    return variables.size() - 1;
  }

  /** What reading an input or a variable gives. Empty if the declaration has an error. */
  Optional<Value> read(NamedValue declaration) {
    boolean variable = declaration instanceof VarDeclaration;
    return indexOf(declaration)
        .map(
            index ->
                (variable ? variables : inputs)
                    .get(index)
                    .accept(new Reading(variable, index, null)));
  }

  private void add(NamedValue declaration, Input declared, List<Input> list, Context context) {
    indices.put(declaration, list.size());
    list.add(declared);
    context.sources().put(declared, context.reporter().origin(declaration));
  }

  /** Reads the input or variable with this index, or an item of it. */
  private record Reading(boolean variable, int index, @Nullable Expression item)
      implements Input.Visitor<Value> {
    @Override
    public Value number(Input.Number number) {
      return new Value.Number(count(number), number.decimals());
    }

    @Override
    public Value duration(Input.Duration duration) {
      return new Value.Duration(count(duration));
    }

    @Override
    public Value flag(Input.Flag flag) {
      return new Value.Flag(count(flag));
    }

    @Override
    public Value text(Input.Text text) {
      return new Value.TextInput(index, text, itemOrZero(), 0);
    }

    @Override
    public Value picture(Input.Picture picture) {
      return new Value.PictureInput(index, picture, itemOrZero(), 0);
    }

    @Override
    public Value list(Input.ListOf list) {
      return new Value.Items(
          list.items().size(), true, at -> list.element().accept(new Reading(variable, index, at)));
    }

    private Expression count(Input.Scalar input) {
      Range range = input.range();
      if (variable) {
        return new Expression.Load(index, itemOrZero(), range);
      }
      return item == null
          ? new Expression.Read(index, range)
          : new Expression.Item(index, item, range);
    }

    private Expression itemOrZero() {
      return item == null ? Expression.ZERO : item;
    }
  }
}
