package org.ledscript.dsl.internal.lower.expr;

import java.math.BigDecimal;
import java.util.List;
import org.ledscript.dsl.internal.ast.Call;
import org.ledscript.dsl.internal.ast.ImageDeclaration;
import org.ledscript.dsl.internal.parse.Dimension;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Input;
import org.ledscript.runtime.internal.model.program.Range;

/** What an expression of a script comes to, with its type. */
public sealed interface Value {
  /** The type, with its article, for messages. */
  String noun();

  /** A value that the player computes as one 32-bit integer. */
  sealed interface Scalar extends Value {
    Expression expression();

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
    /** The options that can be picked. */
    public List<Value> possible() {
      Range all = new Range(0, options.size() - 1);
      return options.subList(all.clamp(index.range().min()), all.clamp(index.range().max()) + 1);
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

  /** The text input with this index. */
  record TextInput(int index, Input.Text input) implements Value {
    @Override
    public String noun() {
      return "a text input";
    }
  }

  /** The image input with this index. */
  record PictureInput(int index, Input.Picture input) implements Value {
    @Override
    public String noun() {
      return "an image input";
    }
  }
}
