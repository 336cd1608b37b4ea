package org.ledscript.runtime.internal.model.program;

/** A node that reads an input itself. */
public interface InputRead extends Node {
  /** The input's index in the program. */
  int input();
}
