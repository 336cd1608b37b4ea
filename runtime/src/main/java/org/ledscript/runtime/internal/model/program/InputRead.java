package org.ledscript.runtime.internal.model.program;

/** A node that reads an input itself. */
public interface InputRead extends Node {
  /** The input's index in the program. */
  int input();

  /** False where it reads a copy that was made before, or only whether the input is stale. */
  default boolean readsValue() {
    return true;
  }
}
