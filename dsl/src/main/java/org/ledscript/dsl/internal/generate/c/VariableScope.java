package org.ledscript.dsl.internal.generate.c;

import java.util.HashMap;
import java.util.Map;
import org.ledscript.runtime.internal.model.program.Piece;

/**
 * The locals that a statement can read, each as C.
 *
 * @param numbers loop counters and named numbers, by their id
 * @param copies of texts and images, by their id
 * @param texts for a routine that statements share, where each of its constant texts is
 */
record VariableScope(
    Map<Integer, Operand> numbers, Map<Integer, String> copies, Map<Piece.Text, String> texts) {
  static final VariableScope EMPTY = new VariableScope(Map.of(), Map.of(), Map.of());

  VariableScope withNumber(int id, String member, IntType type) {
    return new VariableScope(
        with(numbers, id, new Operand(member, type == IntType.INT32)), copies, texts);
  }

  VariableScope withCopy(int id, String member) {
    return new VariableScope(numbers, with(copies, id, member), texts);
  }

  private static <K, V> Map<K, V> with(Map<K, V> map, K key, V value) {
    Map<K, V> more = new HashMap<>(map);
    more.put(key, value);
    return more;
  }
}
