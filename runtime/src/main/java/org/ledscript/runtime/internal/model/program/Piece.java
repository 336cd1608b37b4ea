package org.ledscript.runtime.internal.model.program;

/** One part of a {@link Content}. */
public sealed interface Piece {
  /** A constant text. */
  record Text(String text) implements Piece {}

  /** A number that is not known at compile time. */
  record Number(Expression value, NumberFormat format) implements Piece {}

  /** A text input, with spaces on its left up to {@code padTo} characters. */
  record TextInput(int input, int padTo) implements Piece {}

  /** An image. It shows its first frame, unless the statement steps through them. */
  record Picture(Image image) implements Piece {}

  /** An image input. It stands only on a matrix or on LEDs. */
  record PictureInput(int input) implements Piece {}

  /** Dark, and as wide as the piece inside. */
  record Blank(Piece piece) implements Piece {}
}
