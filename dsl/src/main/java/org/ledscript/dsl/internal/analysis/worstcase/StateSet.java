package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The states that one point of a program can be reached in. When there are too many, those with the
 * same settings are joined, so that a picture stays tied to its brightness; after that, all are.
 */
final class StateSet implements Iterable<AbstractState> {
  private static final int COUNTS_KEPT_PASSES = 3;
  private static final int PIXELS_KEPT_PASSES = 8;

  private enum Joining {
    NONE,
    BY_SETTINGS,
    ALL
  }

  private final int limit;
  private Joining joining = Joining.NONE;
  private List<AbstractState> members = new ArrayList<>();
  private int joinedPasses;

  StateSet(int limit) {
    this.limit = limit;
  }

  /** An empty set with the same limit. */
  StateSet none() {
    return new StateSet(limit);
  }

  boolean isEmpty() {
    return members.isEmpty();
  }

  List<AbstractState> list() {
    return List.copyOf(members);
  }

  @Override
  public Iterator<AbstractState> iterator() {
    return members.iterator();
  }

  StateSet map(UnaryOperator<AbstractState> change) {
    StateSet result = none();
    members.forEach(state -> result.add(change.apply(state)));
    return result;
  }

  StateSet addAll(Iterable<AbstractState> more) {
    more.forEach(this::add);
    return this;
  }

  void add(AbstractState state) {
    for (int i = 0; i < members.size(); i++) {
      AbstractState member = members.get(i);
      if (member.equals(state)) {
        return;
      }
      if (joining == Joining.ALL
          || (joining == Joining.BY_SETTINGS && member.controls().equals(state.controls()))) {
        members.set(i, member.join(state));
        return;
      }
    }
    members.add(state);
    if (members.size() > limit) {
      joining = Joining.values()[joining.ordinal() + 1];
      List<AbstractState> all = members;
      members = new ArrayList<>();
      addAll(all);
    }
  }

  /** Adds what a pass of a loop gave, and returns what is new. In the end nothing is. */
  StateSet absorb(StateSet pass) {
    List<AbstractState> before = list();
    Joining joinedBefore = joining;
    addAll(pass);
    if (joining != Joining.NONE && joining == joinedBefore && ++joinedPasses > COUNTS_KEPT_PASSES) {
      for (int i = 0; i < before.size(); i++) {
        members.set(
            i, members.get(i).widenedFrom(before.get(i), joinedPasses > PIXELS_KEPT_PASSES));
      }
    }
    return none().addAll(members.stream().filter(state -> !before.contains(state)).toList());
  }
}
