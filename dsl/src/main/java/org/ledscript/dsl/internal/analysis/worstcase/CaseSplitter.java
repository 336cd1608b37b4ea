package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;
import org.ledscript.runtime.internal.player.draw.InputState;

/** Splits states by the values of inputs that have few, which keeps those values tied together. */
final class CaseSplitter {
  /** States in which a statement's expressions have the same ranges. */
  record Case(List<Range> ranges, KnownValues known, StateSet moments) {}

  private final List<Input> inputs;
  private final int mostValues;
  private final ExpressionEvaluator arithmetic;

  CaseSplitter(List<Input> inputs, PrecisionLevel effort) {
    this.inputs = inputs;
    this.mostValues = effort.values;
    this.arithmetic = new ExpressionEvaluator(new InputState(inputs));
  }

  Collection<Case> split(List<Expression> expressions, StateSet moments, InterpreterScope scope) {
    List<Expression> parts = Operands.flattened(expressions);
    Map<List<Range>, Case> cases = new LinkedHashMap<>();
    for (AbstractState moment : moments) {
      for (Map<Integer, Integer> pins : pinned(parts, moment.pins())) {
        KnownValues known = new KnownValues(pins, scope.counters(), arithmetic);
        List<Range> ranges = expressions.stream().map(known::range).toList();
        cases
            .computeIfAbsent(ranges, unused -> new Case(ranges, known, moments.none()))
            .moments
            .add(moment.withPins(pins));
      }
    }
    return cases.values();
  }

  /** The states in which the condition can be as wanted. */
  StateSet where(Expression condition, boolean wanted, StateSet moments, InterpreterScope scope) {
    StateSet found = moments.none();
    for (Case each : split(List.of(condition), moments, scope)) {
      Range range = each.ranges.get(0);
      if (wanted ? range.min() != 0 || range.max() != 0 : range.contains(0)) {
        found.addAll(each.moments);
      }
    }
    return found;
  }

  private List<Map<Integer, Integer>> pinned(List<Expression> parts, Map<Integer, Integer> known) {
    List<Map<Integer, Integer>> all = List.of(known);
    for (Expression part : parts) {
      if (part instanceof Expression.Read read && !all.get(0).containsKey(read.input())) {
        Range range = declared(read);
        if (((long) range.max() - range.min() + 1) * all.size() <= mostValues) {
          all = all.stream().flatMap(pins -> each(pins, read.input(), range)).toList();
        }
      }
    }
    return all;
  }

  /** The range of the read itself may hold only within its expression. */
  private Range declared(Expression.Read read) {
    Input input = inputs.get(read.input());
    if (input instanceof Input.Number number) {
      return number.range();
    } else if (input instanceof Input.Duration duration) {
      return duration.range();
    }
    return input instanceof Input.Flag ? Range.FLAG : read.range();
  }

  private static Stream<Map<Integer, Integer>> each(
      Map<Integer, Integer> pins, int input, Range range) {
    return IntStream.rangeClosed(range.min(), range.max())
        .mapToObj(
            value -> {
              Map<Integer, Integer> more = new HashMap<>(pins);
              more.put(input, value);
              return more;
            });
  }
}
