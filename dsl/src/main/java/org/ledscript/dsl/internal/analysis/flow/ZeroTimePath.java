package org.ledscript.dsl.internal.analysis.flow;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ledscript.dsl.internal.lower.ranges.Facts;
import org.ledscript.dsl.internal.lower.ranges.Terms;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Operator;
import org.ledscript.runtime.internal.model.program.Node;

/**
 * One way through some statements that takes no time, so that no input changes on the way. All its
 * terms are over the state at its start. Levels are followed because a fade takes no time if its
 * chips are at its goal.
 *
 * @param facts what must hold for this way to be taken
 * @param needs the levels that chips must have at its start
 * @param leaves the levels of the chips that it sets, where they are known
 * @param assigned the values of the variables that it sets, where they are known
 */
record ZeroTimePath(
    Facts facts,
    Map<ChipId, Expression> needs,
    Map<ChipId, Optional<Expression>> leaves,
    Map<Integer, Optional<Expression>> assigned) {
  /** Is always open, and changes nothing. */
  static final ZeroTimePath FREE = when(Facts.NONE);

  static ZeroTimePath when(Facts facts) {
    return new ZeroTimePath(facts, Map.of(), Map.of(), Map.of());
  }

  static ZeroTimePath assigning(Map<Integer, Optional<Expression>> values) {
    return new ZeroTimePath(Facts.NONE, Map.of(), Map.of(), values);
  }

  ZeroTimePath then(ZeroTimePath later) {
    ZeroTimePath next =
        assigned.isEmpty() ? later : later.rewritten(term -> Terms.before(term, assigned));
    Facts both = facts.and(next.facts);
    Map<ChipId, Expression> allNeeds = new HashMap<>(needs);
    for (Map.Entry<ChipId, Expression> need : next.needs.entrySet()) {
      Optional<Expression> level = leaves.get(need.getKey());
      if (level == null) {
        allNeeds.put(need.getKey(), need.getValue());
      } else if (level.isPresent()) {
        both = both.assuming(level.get(), Operator.EQUAL, need.getValue());
      }
    }
    return new ZeroTimePath(
        both, allNeeds, merged(leaves, next.leaves), merged(assigned, next.assigned));
  }

  /** One that is open whenever either is. */
  ZeroTimePath or(ZeroTimePath other) {
    return new ZeroTimePath(
        facts.or(other.facts),
        Map.of(),
        unknown(merged(leaves, other.leaves)),
        unknown(merged(assigned, other.assigned)));
  }

  ZeroTimePath withoutLevels() {
    return new ZeroTimePath(facts, Map.of(), unknown(leaves), assigned);
  }

  /** With a local replaced by its value, or forgotten if that is not known. */
  ZeroTimePath bind(int local, Optional<? extends Node> value) {
    return rewritten(term -> Terms.bind(term, local, value));
  }

  private ZeroTimePath rewritten(Function<Expression, Optional<Expression>> change) {
    Map<ChipId, Expression> newNeeds = new HashMap<>();
    needs.forEach((chip, level) -> change.apply(level).ifPresent(term -> newNeeds.put(chip, term)));
    return new ZeroTimePath(
        facts.rewritten(change), newNeeds, changed(leaves, change), changed(assigned, change));
  }

  private static <K, V> Map<K, V> merged(Map<K, V> first, Map<K, V> second) {
    Map<K, V> all = new HashMap<>(first);
    all.putAll(second);
    return all;
  }

  private static <K> Map<K, Optional<Expression>> unknown(Map<K, Optional<Expression>> terms) {
    return changed(terms, term -> Optional.empty());
  }

  private static <K> Map<K, Optional<Expression>> changed(
      Map<K, Optional<Expression>> terms, Function<Expression, Optional<Expression>> change) {
    Map<K, Optional<Expression>> changed = new HashMap<>(terms);
    changed.replaceAll((key, term) -> term.flatMap(change));
    return changed;
  }
}
