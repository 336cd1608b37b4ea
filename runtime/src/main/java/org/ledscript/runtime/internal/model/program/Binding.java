package org.ledscript.runtime.internal.model.program;

import java.util.List;

/** A value that a {@link Statement.Let} reads once. */
public sealed interface Binding extends Node {
  /** From 1 for a copy, and never that of another binding or of a loop's counter. */
  int local();

  /** As the script calls it, or empty. */
  String name();

  <R> R accept(Visitor<R> visitor);

  /** A method for each kind of binding, and no default. */
  interface Visitor<R> {
    R value(Value value);

    R random(Random random);

    R copy(Copy copy);
  }

  /** A number, read as an {@link Expression.Counter}. */
  record Value(int local, String name, Expression value) implements Binding {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.value(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(value);
    }
  }

  /**
   * The next random number, with {@code low <= high} proved; read as an {@link Expression.Counter}.
   */
  record Random(int local, String name, Expression low, Expression high) implements Binding {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.random(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(low, high);
    }
  }

  /** A text or image input as it is now. The source is a piece that shows it, without padding. */
  record Copy(int local, String name, Piece.OfInput source) implements Binding {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.copy(this);
    }

    @Override
    public List<Piece> operands() {
      return List.of(source);
    }
  }
}
