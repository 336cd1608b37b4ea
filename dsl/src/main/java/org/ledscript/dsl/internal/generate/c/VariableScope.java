package org.ledscript.dsl.internal.generate.c;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * The variables that an expression reads, each as C.
 *
 * @param inputs by index; a statement that takes time has copies of some
 * @param counters by the id of their loop
 */
record VariableScope(IntFunction<Operand> inputs, Map<Integer, Operand> counters) {

  VariableScope withCounter(int id, Operand counter) {
    Map<Integer, Operand> more = new HashMap<>(counters);
    more.put(id, counter);
    return new VariableScope(inputs, more);
  }

  VariableScope withCopies(Map<Integer, Operand> copies) {
    return new VariableScope(index -> copies.getOrDefault(index, inputs.apply(index)), counters);
  }

  Operand counter(int id) {
    return Objects.requireNonNull(counters.get(id));
  }
}
