package org.ledscript.runtime.internal.model.program;

import java.util.ArrayList;
import java.util.List;

/** A part of a program that is worked out from other parts. Each states its operands once, here. */
public interface Node {
  /** The expressions and content directly inside it. A statement's blocks are not among them. */
  default List<? extends Node> operands() {
    return List.of();
  }

  /** This node and its operands at any depth, as far as they are of a type. */
  default <T> List<T> find(Class<T> type) {
    List<Node> nodes = new ArrayList<>(List.of(this));
    List<T> found = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      nodes.addAll(node.operands());
      if (type.isInstance(node)) {
        found.add(type.cast(node));
      }
    }
    return found;
  }
}
