package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Node;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;
import org.ledscript.runtime.internal.player.draw.InputState;

/** Splits states by the values of inputs that have few, which keeps those values tied together. */
final class CaseSplitter {
  /** States in which a statement's expressions have the same ranges. */
  record Case(List<Range> ranges, KnownValues known, StateSet states) {}

  private final List<Input> inputs;
  private final int mostValues;
  private final ExpressionEvaluator arithmetic;

  CaseSplitter(List<Input> inputs, PrecisionLevel precision) {
    this.inputs = inputs;
    this.mostValues = precision.values;
    this.arithmetic = new ExpressionEvaluator(new InputState(inputs));
  }

  /** Applies a transfer function to each case of what the node reads, and unites the results. */
  StateSet each(
      Node node, StateSet states, InterpreterScope scope, Function<Case, StateSet> transfer) {
    List<Expression> expressions = outermost(node).toList();
    List<Expression.Read> reads = node.find(Expression.Read.class);
    Map<List<Range>, Case> cases = new LinkedHashMap<>();
    for (AbstractState state : states) {
      for (Map<Integer, Integer> pins : pinned(reads, state.pins())) {
        KnownValues known = new KnownValues(pins, scope.counters(), arithmetic);
        List<Range> ranges = expressions.stream().map(known::range).toList();
        cases
            .computeIfAbsent(ranges, unused -> new Case(ranges, known, states.none()))
            .states
            .add(state.withPins(pins));
      }
    }
    StateSet after = states.none();
    cases.values().forEach(given -> after.addAll(transfer.apply(given)));
    return after;
  }

  /** The states in which the condition can be as wanted. */
  StateSet where(Expression condition, boolean wanted, StateSet states, InterpreterScope scope) {
    return each(
        condition,
        states,
        scope,
        given -> {
          Range range = given.ranges.get(0);
          boolean possible = wanted ? range.min() != 0 || range.max() != 0 : range.contains(0);
          return possible ? given.states : states.none();
        });
  }

  private static Stream<Expression> outermost(Node node) {
    return node instanceof Expression expression
        ? Stream.of(expression)
        : node.operands().stream().flatMap(CaseSplitter::outermost);
  }

  private List<Map<Integer, Integer>> pinned(
      List<Expression.Read> reads, Map<Integer, Integer> known) {
    List<Map<Integer, Integer>> all = List.of(known);
    for (Expression.Read read : reads) {
      if (!all.get(0).containsKey(read.input())) {
        Range range = declared(read);
        if (((long) range.max() - range.min() + 1) * all.size() <= mostValues) {
          all = all.stream().flatMap(pins -> withEach(pins, read.input(), range)).toList();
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

  private static Stream<Map<Integer, Integer>> withEach(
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
