package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Node;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.player.draw.ExpressionEvaluator;
import org.ledscript.runtime.internal.player.draw.InputState;

/** Splits states by the values of slots that have few, which keeps their uses tied together. */
final class CaseSplitter {
  /** States in which a statement's expressions have the same ranges. */
  record Case(List<Range> ranges, KnownValues known, StateSet states) {}

  private final AnalysisContext context;
  private final int mostValues;
  private final ExpressionEvaluator arithmetic;

  CaseSplitter(AnalysisContext context, PrecisionLevel precision) {
    this.context = context;
    this.mostValues = precision.values;
    this.arithmetic = new ExpressionEvaluator(new InputState(context.program.inputs()));
  }

  /** Applies a transfer function to each case of what the node reads, and unites the results. */
  StateSet each(
      Node node, StateSet states, InterpreterScope scope, Function<Case, StateSet> transfer) {
    return each(node, true, states, scope, transfer);
  }

  /** Unless it {@code splits}, only what the states know already tells the cases apart. */
  StateSet each(
      Node node,
      boolean splits,
      StateSet states,
      InterpreterScope scope,
      Function<Case, StateSet> transfer) {

    List<Expression> parts = splits ? node.find(Expression.class) : List.of();
    Map<List<Range>, Case> cases = new LinkedHashMap<>();
    Map<PinnedValues, List<Map.Entry<PinnedValues, Case>>> split = new HashMap<>();
    for (AbstractState state : states) {
      List<Map.Entry<PinnedValues, Case>> found = split.get(state.pins());
      if (found == null) {
        found = new ArrayList<>();
        for (PinnedValues pins : pinned(parts, state.pins(), scope)) {
          KnownValues known = new KnownValues(pins, scope.counters(), arithmetic);
          List<Range> ranges = known.ranges(node);
          found.add(
              Map.entry(
                  pins,
                  cases.computeIfAbsent(ranges, unused -> new Case(ranges, known, states.none()))));
        }
        split.put(state.pins(), found);
      }
      found.forEach(each -> each.getValue().states.add(state.withPins(each.getKey())));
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

  private List<PinnedValues> pinned(
      List<Expression> parts, PinnedValues given, InterpreterScope scope) {
    KnownValues known = new KnownValues(given, scope.counters(), arithmetic);
    List<PinnedValues> all = List.of(given);
    for (Expression part : parts) {
      PinnedValues.Slot slot = known.slot(part);
      Range range = slot == null ? null : context.declared(slot);
      if (slot != null
          && range != null
          && !all.get(0).values().containsKey(slot)
          && ((long) range.max() - range.min() + 1) * all.size() <= mostValues) {
        all =
            all.stream()
                .flatMap(
                    pins ->
                        IntStream.rangeClosed(range.min(), range.max())
                            .mapToObj(value -> pins.with(slot, new Range(value, value))))
                .toList();
      }
    }
    return all;
  }
}
