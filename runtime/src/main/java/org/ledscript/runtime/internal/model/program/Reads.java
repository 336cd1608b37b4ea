package org.ledscript.runtime.internal.model.program;

import java.util.SortedSet;
import java.util.TreeSet;

/** Collects the inputs that parts of a program read. */
public final class Reads {
  private final SortedSet<Integer> inputs = new TreeSet<>();

  /** The indexes found so far. */
  public SortedSet<Integer> inputs() {
    return inputs;
  }

  /** Adds what the node itself reads; of a statement, not what its blocks read. */
  public Reads add(Node node) {
    node.find(InputRead.class).forEach(read -> inputs.add(read.input()));
    return this;
  }
}
