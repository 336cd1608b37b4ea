package org.ledscript.dsl.internal.analysis.flow;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ledscript.dsl.internal.lower.ranges.Facts;
import org.ledscript.dsl.internal.lower.ranges.Terms;
import org.ledscript.runtime.internal.model.board.ChipId;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Operator;

/**
 * One way through some statements that takes no time, so that no input changes on the way. Levels
 * are terms, and are followed because a fade takes no time if its chips are at its goal.
 *
 * @param facts what must hold for this way to be taken
 * @param needs the levels that chips must have at its start
 * @param leaves the levels of the chips that it sets, where they are known
 */
record ZeroTimePath(
    Facts facts, Map<ChipId, Expression> needs, Map<ChipId, Optional<Expression>> leaves) {
  /** Is always open, and changes nothing. */
  static final ZeroTimePath FREE = when(Facts.NONE);

  static ZeroTimePath when(Facts facts) {
    return new ZeroTimePath(facts, Map.of(), Map.of());
  }

  ZeroTimePath then(ZeroTimePath next) {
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
    Map<ChipId, Optional<Expression>> allLeaves = new HashMap<>(leaves);
    allLeaves.putAll(next.leaves);
    return new ZeroTimePath(both, allNeeds, allLeaves);
  }

  /** One that is open whenever either is. */
  ZeroTimePath or(ZeroTimePath other) {
    Map<ChipId, Optional<Expression>> unknown = new HashMap<>(withoutLevels().leaves);
    unknown.putAll(other.withoutLevels().leaves);
    return new ZeroTimePath(facts.or(other.facts), Map.of(), unknown);
  }

  ZeroTimePath withoutLevels() {
    return new ZeroTimePath(facts, Map.of(), change(leaves, level -> Optional.empty()));
  }

  ZeroTimePath withoutCounter(int id) {
    return new ZeroTimePath(facts.withoutCounter(id), Map.of(), withoutLevels().leaves);
  }

  ZeroTimePath bind(int counter, int value) {
    UnaryOperator<Expression> bound = term -> Terms.bind(term, counter, value);
    return new ZeroTimePath(
        facts.bind(counter, value),
        change(needs, bound),
        change(leaves, level -> level.map(bound)));
  }

  private static <T> Map<ChipId, T> change(Map<ChipId, T> levels, UnaryOperator<T> change) {
    Map<ChipId, T> changed = new HashMap<>(levels);
    changed.replaceAll((chip, level) -> change.apply(level));
    return changed;
  }
}
