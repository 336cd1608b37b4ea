package org.ledscript.dsl.ide.internal.debug;

/** Turns lines and columns that are counted from 1 into the client's, which may begin at 0. */
record Numbering(int firstLine, int firstColumn) {
  int line(int line) {
    return line - 1 + firstLine;
  }

  int column(int column) {
    return column - 1 + firstColumn;
  }
}
