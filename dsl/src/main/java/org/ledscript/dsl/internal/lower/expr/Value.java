package org.ledscript.dsl.internal.lower.expr;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.ast.EffectsDeclaration;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.parse.Dimension;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Piece;

/** What an expression of a script comes to, with its type. */
public sealed interface Value {
  /** The type, with its article, for messages. */
  String noun();

  /** A value that the player computes as one 32-bit integer. */
  sealed interface Scalar extends Value {
    Expression expression();

    /** Another value of this type and scale. */
    default Scalar with(Expression other) {
      if (this instanceof Number) {
        return new Number(other, decimals());
      }
      return this instanceof Duration ? new Duration(other) : new Flag(other);
    }

    /** How many decimal places the integer is shifted by. */
    default int decimals() {
      return 0;
    }

    /** A value of this type as a script would write it. */
    default String format(long count) {
      return BigDecimal.valueOf(count, decimals()).toPlainString();
    }
  }

  /** A whole or fixed-point number, as a count of its last decimal place. */
  record Number(Expression expression, int decimals) implements Scalar {
    @Override
    public String noun() {
      return decimals == 0 ? "a whole number" : "a fixed-point number";
    }
  }

  /** In milliseconds. */
  record Duration(Expression expression) implements Scalar {
    @Override
    public String noun() {
      return Dimension.TIME.noun();
    }

    @Override
    public String format(long count) {
      return count + " ms";
    }
  }

  /** 1 for true and 0 for false. */
  record Flag(Expression expression) implements Scalar {
    @Override
    public String noun() {
      return "a condition";
    }
  }

  /** A constant of any dimension but time, in its base unit. */
  record Quantity(BigDecimal amount, Dimension dimension) implements Value {
    @Override
    public String noun() {
      return dimension.noun();
    }
  }

  /** A constant string. */
  record Text(String text) implements Value {
    @Override
    public String noun() {
      return "a string";
    }
  }

  /** A declared image. */
  record Picture(ImageDeclaration declaration) implements Value {
    @Override
    public String noun() {
      return "an image";
    }
  }

  /** One frame of a declared image. The index is proved to be in range. */
  record Frame(ImageDeclaration declaration, Expression index) implements Value {
    @Override
    public String noun() {
      return "an image";
    }
  }

  /**
   * The option that the index picks as the script runs; a condition picks the second if it holds.
   * Only the options within the index's range can be picked.
   */
  record Choice(Expression index, List<Value> options) implements Value {
    /** The choice, or the one option that it can pick. */
    public static Value of(Expression index, List<Value> options) {
      Choice choice = new Choice(index, options);
      return choice.possible().size() == 1 ? choice.possible().get(0) : choice;
    }

    /** The options that can be picked. */
    public List<Value> possible() {
      return Interval.slice(options, index.range());
    }

    @Override
    public String noun() {
      List<String> nouns = possible().stream().map(Value::noun).distinct().toList();
      return nouns.size() == 1 ? nouns.get(0) : "content";
    }
  }

  /** A call that shapes content, such as {@code pad(x, 2)}. Its arguments' types are unchecked. */
  record Part(Call call, List<Value> arguments) implements Value {
    @Override
    public String noun() {
      return "the content that '" + call.getFunction() + "' makes";
    }
  }

  /**
   * A list.
   *
   * @param live whether its items can change as the script runs
   * @param item gives the item at an index that is in range
   */
  record Items(int size, boolean live, Function<Expression, Value> item) implements Value {
    @Override
    public String noun() {
      return "a list";
    }
  }

  /** An item of a list of effects. */
  record EffectItem(EffectsDeclaration list, Expression index) implements Value {
    @Override
    public String noun() {
      return "an effect";
    }
  }

  /**
   * The text input with this index.
   *
   * @param item which of them, if the input is a list
   * @param copy the local that holds what it was, or 0 for the input itself
   */
  record TextInput(int index, Input.Text input, Expression item, int copy) implements Value {
    public Piece.TextInput piece(int padTo) {
      return new Piece.TextInput(index, item, copy, padTo);
    }

    @Override
    public String noun() {
      return "a text input";
    }
  }

  /** The image input with this index; the rest is as for a {@link TextInput}. */
  record PictureInput(int index, Input.Picture input, Expression item, int copy) implements Value {
    public Piece.PictureInput piece() {
      return new Piece.PictureInput(index, item, copy);
    }

    @Override
    public String noun() {
      return "an image input";
    }
  }
}
