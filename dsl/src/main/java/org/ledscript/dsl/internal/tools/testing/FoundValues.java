package org.ledscript.dsl.internal.tools.testing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Node;
import org.ledscript.runtime.internal.model.program.Program;
import org.ledscript.runtime.internal.model.program.Range;
import org.ledscript.runtime.internal.simulator.session.InputSyntax;
import org.ledscript.runtime.internal.simulator.session.Playback;
import org.ledscript.runtime.internal.simulator.session.Setting;

/** Says what the numbers and flags that a condition reads are at present. */
final class FoundValues {
  private final Program program;
  private final Playback playback;
  private final Set<String> clauses = new LinkedHashSet<>();

  private FoundValues(Program program, Playback playback) {
    this.program = program;
    this.playback = playback;
  }

  /** Such as "x is 4", in the order read. */
  static List<String> of(Expression condition, Program program, Playback playback) {
    FoundValues found = new FoundValues(program, playback);
    found.add(condition);
    return List.copyOf(found.clauses);
  }

  private void add(Node node) {
    if (node instanceof Expression.Load load) {
      add(
          program.variables().get(load.variable()),
          load.index(),
          (at, range) -> new Expression.Load(load.variable(), at, range));
    } else if (node instanceof Expression.Item item) {
      add(
          program.inputs().get(item.input()),
          item.index(),
          (at, range) -> new Expression.Item(item.input(), at, range));
    } else if (node instanceof Expression.Read read) {
      add(
          program.inputs().get(read.input()),
          Expression.ZERO,
          (at, range) -> new Expression.Read(read.input(), range));
    } else if (node instanceof Expression.Stale stale) {
      clauses.add(
          program.inputs().get(stale.input()).name()
              + (playback.evaluate(stale) != 0 ? " is stale" : " is not stale"));
    }
    node.operands().forEach(this::add);
  }

  /** A computed index may be valid only behind a condition, so then all of the list is given. */
  private void add(Input holder, Expression index, BiFunction<Expression, Range, Expression> read) {
    Range range = ((Input.Scalar) holder.element()).range();
    IntFunction<String> value =
        item ->
            InputSyntax.format(
                holder,
                new Setting.Value.Number(
                    playback.evaluate(read.apply(new Expression.Constant(item), range))));
    if (index instanceof Expression.Constant item
        && item.value() >= 0
        && item.value() < holder.items().size()) {
      clauses.add(InputSyntax.label(holder, item.value()) + " is " + value.apply(item.value()));
    } else {
      clauses.add(
          IntStream.range(0, holder.items().size())
              .mapToObj(value)
              .collect(Collectors.joining(", ", holder.name() + " is [", "]")));
    }
  }
}
