package org.ledscript.runtime.internal.model.packing;

/**
 * What precedes each value of version 2, as the number of its place here. docs/packed-format.md
 * describes them. New tags go at the end.
 */
enum Tag {
  WHOLE,
  TRUE,
  FALSE,
  REAL,
  TEXT,
  BITMAP,
  LIST,
  MAP,
  RECORD,
  CONSTANT,
  REPEATED;

  /** Whether a later {@link #REPEATED} can refer to such a value. */
  boolean isNumbered() {
    return this == TEXT || this == RECORD;
  }
}
