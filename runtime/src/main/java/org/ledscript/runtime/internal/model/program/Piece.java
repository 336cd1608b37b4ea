package org.ledscript.runtime.internal.model.program;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One part of a {@link Content}. */
public sealed interface Piece extends Node {
  <R> R accept(Visitor<R> visitor);

  /** This piece with each expression directly inside it, or inside its pieces, replaced. */
  Piece map(UnaryOperator<Expression> change);

  /** A method for each kind of piece, and no default. */
  interface Visitor<R> {
    R text(Text text);

    R number(Number number);

    R textInput(TextInput text);

    R picture(Picture picture);

    R pictureInput(PictureInput picture);

    R blank(Blank blank);

    R choice(Choice choice);

    R steady(Steady steady);

    R segments(Segments segments);
  }

  /** A constant text. */
  record Text(String text) implements Piece {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.text(this);
    }

    @Override
    public Text map(UnaryOperator<Expression> change) {
      return this;
    }
  }

  /** A number that is not known at compile time. */
  record Number(Expression value, NumberFormat format) implements Piece {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.number(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(value);
    }

    @Override
    public Number map(UnaryOperator<Expression> change) {
      return new Number(change.apply(value), format);
    }
  }

  /** A text or image input, or an item of a list of them. */
  sealed interface OfInput extends Piece, InputRead {
    Expression index();

    /** The local of the {@link Binding.Copy} that it shows in place of the input, or else 0. */
    int copy();

    @Override
    default boolean readsValue() {
      return copy() == 0;
    }

    @Override
    default List<Expression> operands() {
      return List.of(index());
    }
  }

  /** A text input, with spaces on its left up to {@code padTo} characters. */
  record TextInput(int input, Expression index, int copy, int padTo) implements OfInput {
    public TextInput(int input, int padTo) {
      this(input, Expression.ZERO, 0, padTo);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.textInput(this);
    }

    @Override
    public TextInput map(UnaryOperator<Expression> change) {
      return new TextInput(input, change.apply(index), copy, padTo);
    }
  }

  /** An image. It shows its first frame, unless the statement steps through them. */
  record Picture(Image image) implements Piece {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.picture(this);
    }

    @Override
    public Picture map(UnaryOperator<Expression> change) {
      return this;
    }
  }

  /** An image input. It stands only on a matrix or on LEDs. */
  record PictureInput(int input, Expression index, int copy) implements OfInput {
    public PictureInput(int input) {
      this(input, Expression.ZERO, 0);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.pictureInput(this);
    }

    @Override
    public PictureInput map(UnaryOperator<Expression> change) {
      return new PictureInput(input, change.apply(index), copy);
    }
  }

  /** Dark, and as wide as the piece inside. */
  record Blank(Piece piece) implements Piece {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.blank(this);
    }

    @Override
    public List<Piece> operands() {
      return List.of(piece);
    }

    @Override
    public Blank map(UnaryOperator<Expression> change) {
      return new Blank(piece.map(change));
    }
  }

  /** The pieces of the option that the index picks, counted from 0. Only those are evaluated. */
  record Choice(Expression index, List<List<Piece>> options) implements Piece {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.choice(this);
    }

    @Override
    public List<Node> operands() {
      return Stream.<Node>concat(Stream.of(index), options.stream().flatMap(List::stream)).toList();
    }

    @Override
    public Choice map(UnaryOperator<Expression> change) {
      return new Choice(
          change.apply(index),
          options.stream()
              .map(option -> option.stream().map(piece -> piece.map(change)).toList())
              .toList());
    }
  }

  /** A number at the right of a room of so many pixels, which its widest value just fills. */
  record Steady(Number number, int width) implements Piece {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.steady(this);
    }

    @Override
    public List<Piece> operands() {
      return List.of(number);
    }

    @Override
    public Steady map(UnaryOperator<Expression> change) {
      return new Steady(number.map(change), width);
    }
  }

  /** One digit, whose pixel rows are the bits of a value from 0 to 255. */
  record Segments(Expression bits) implements Piece {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.segments(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(bits);
    }

    @Override
    public Segments map(UnaryOperator<Expression> change) {
      return new Segments(change.apply(bits));
    }
  }
}
