package org.ledscript.dsl.internal.analysis.worstcase;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Where a statement runs.
 *
 * @param counters the loop counters that are being followed pass by pass
 * @param frames takes each state that is held long enough to be seen
 */
record InterpreterScope(Map<Integer, Integer> counters, Consumer<AbstractState> frames) {
  InterpreterScope with(int counter, int value) {
    Map<Integer, Integer> more = new HashMap<>(counters);
    more.put(counter, value);
    return new InterpreterScope(more, frames);
  }

  InterpreterScope showingTo(Consumer<AbstractState> viewer) {
    return new InterpreterScope(counters, viewer);
  }

  InterpreterScope alsoShowingTo(Consumer<AbstractState> viewer) {
    return showingTo(frames.andThen(viewer));
  }
}
