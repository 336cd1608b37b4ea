package org.ledscript.dsl.internal.lower.expr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.ledscript.dsl.internal.ast.NamedDeclaration;

/** Sorts things that refer to each other, without recursion, so that any depth will do. */
public final class DependencyOrder {
  /** A reference to {@code target}, written at {@code place}. */
  public record Edge<T>(EObject place, T target) {}

  private DependencyOrder() {}

  /**
   * Each node after all that it refers to, except references that close a cycle.
   *
   * @param onCycle gets each such reference, and the cycle from its target to the node it is in
   */
  public static <T> List<T> of(
      List<T> nodes, Function<T, List<Edge<T>>> edges, BiConsumer<Edge<T>, List<T>> onCycle) {
    List<T> order = new ArrayList<>();
    Set<T> seen = new HashSet<>();
    List<T> path = new ArrayList<>();
    Map<T, Integer> placeOnPath = new HashMap<>();
    Deque<Iterator<Edge<T>>> pending = new ArrayDeque<>();
    Consumer<T> enter =
        node -> {
          if (seen.add(node)) {
            placeOnPath.put(node, path.size());
            path.add(node);
            pending.push(edges.apply(node).iterator());
          }
        };
    for (T start : nodes) {
      enter.accept(start);
      while (!pending.isEmpty()) {
        if (pending.element().hasNext()) {
          Edge<T> edge = pending.element().next();
          Integer place = placeOnPath.get(edge.target());
          if (place != null) {
            onCycle.accept(edge, path.subList(place, path.size()));
          }
          enter.accept(edge.target());
        } else {
          pending.pop();
          T done = path.remove(path.size() - 1);
          placeOnPath.remove(done);
          order.add(done);
        }
      }
    }
    return order;
  }

  /** A cycle in words, such as "a plays b plays a". A long one is cut short. */
  public static String describe(List<? extends NamedDeclaration> cycle, String verb) {
    int shown = Math.min(cycle.size(), 8);
    List<String> steps = new ArrayList<>();
    cycle.subList(0, shown).forEach(step -> steps.add(step.getName()));
    if (shown < cycle.size()) {
      steps.add("…");
    }
    steps.add(cycle.get(0).getName());
    return String.join(" " + verb + " ", steps);
  }
}
