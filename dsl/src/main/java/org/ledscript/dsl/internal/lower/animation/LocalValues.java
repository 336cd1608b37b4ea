package org.ledscript.dsl.internal.lower.animation;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.ast.LocalVariable;
import org.ledscript.dsl.internal.diagnostics.VisibleLocals;
import org.ledscript.dsl.internal.lower.expr.Value;
import org.ledscript.dsl.internal.parse.StringLiterals;
import org.ledscript.dsl.internal.parse.Unit;
import org.ledscript.runtime.internal.model.program.Expression;

/** Describes locals from what lowering knows, as the program has neither types nor constants. */
record LocalValues(Map<LocalVariable, Value> values) implements VisibleLocals {
  @Override
  public Map<String, String> in(Run run) {
    Map<String, String> written = new TreeMap<>();
    values.forEach((local, value) -> written.put(local.getName(), write(value, run)));
    return written;
  }

  private static String write(Value value, Run run) {
    if (value instanceof Value.Flag flag) {
      return Boolean.toString(run.number(flag.expression()) != 0);
    } else if (value instanceof Value.Scalar scalar) {
      return scalar.format(run.number(scalar.expression()));
    } else if (value instanceof Value.Text text) {
      return StringLiterals.quote(text.text());
    } else if (value instanceof Value.Picture picture) {
      return picture.declaration().getName();
    } else if (value instanceof Value.Frame frame) {
      return frame.declaration().getName() + "[" + run.number(frame.index()) + "]";
    } else if (value instanceof Value.EffectItem effect) {
      return effect.list().getName() + "[" + run.number(effect.index()) + "]";
    } else if (value instanceof Value.Choice choice) {
      return write(choice.options().get(run.number(choice.index())), run);
    } else if (value instanceof Value.Part part) {
      return part.call().getFunction() + "(" + join(part.arguments().stream(), run) + ")";
    } else if (value instanceof Value.Items list) {
      Stream<Value> items =
          IntStream.range(0, list.size()).mapToObj(Expression.Constant::new).map(list.item());
      return "[" + join(items, run) + "]";
    } else if (value instanceof Value.TextInput text) {
      return run.content(text.piece(0));
    } else if (value instanceof Value.PictureInput picture) {
      return run.content(picture.piece());
    }
    Value.Quantity quantity = (Value.Quantity) value;
    Unit base =
        Unit.USUAL.stream()
            .filter(unit -> unit.dimension() == quantity.dimension())
            .filter(unit -> unit.factor().compareTo(BigDecimal.ONE) == 0)
            .findFirst()
            .orElseThrow();
    return quantity.amount().stripTrailingZeros().toPlainString() + " " + base.symbol();
  }

  private static String join(Stream<Value> values, Run run) {
    return values.map(value -> write(value, run)).collect(Collectors.joining(", "));
  }
}
