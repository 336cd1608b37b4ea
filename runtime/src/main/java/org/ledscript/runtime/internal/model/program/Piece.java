package org.ledscript.runtime.internal.model.program;

import java.util.List;
import java.util.function.UnaryOperator;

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

  /** A text input, with spaces on its left up to {@code padTo} characters. */
  record TextInput(int input, int padTo) implements Piece, InputRead {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.textInput(this);
    }

    @Override
    public TextInput map(UnaryOperator<Expression> change) {
      return this;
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
  record PictureInput(int input) implements Piece, InputRead {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.pictureInput(this);
    }

    @Override
    public PictureInput map(UnaryOperator<Expression> change) {
      return this;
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
}
