package org.ledscript.dsl.internal.lower.ranges;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Binary;
import org.ledscript.runtime.internal.model.program.Expression.Constant;
import org.ledscript.runtime.internal.model.program.Expression.Counter;
import org.ledscript.runtime.internal.model.program.Expression.Fits;
import org.ledscript.runtime.internal.model.program.Expression.Read;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Range;

/**
 * A term is an expression without its ranges, so that it is equal wherever it is written. Only
 * small expressions have one, which bounds the work on each.
 */
public final class Terms {
  private static final int MOST_NODES = 48;
  private static final Range ANY = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE);

  private Terms() {}

  public static Optional<Expression> of(Expression expression) {
    return roomAfter(expression, MOST_NODES) < 0
        ? Optional.empty()
        : Optional.of(map(expression, Terms::bare));
  }

  /** The term with a loop variable set to a value. */
  public static Expression bind(Expression term, int counter, int value) {
    return map(term, leaf -> isCounter(leaf, counter) ? new Constant(value) : leaf);
  }

  public static boolean readsCounter(Expression term, int counter) {
    return any(term, part -> isCounter(part, counter));
  }

  static boolean readsInput(Expression term) {
    return any(
        term,
        part ->
            part instanceof Read
                || (part instanceof Fits fits
                    && fits.content().pieces().stream()
                        .anyMatch(piece -> lit(piece) instanceof Piece.TextInput)));
  }

  private static boolean isCounter(Expression part, int id) {
    return part instanceof Counter counter && counter.id() == id;
  }

  private static boolean any(Expression expression, Predicate<Expression> test) {
    return test.test(expression)
        || operands(expression).stream().anyMatch(operand -> any(operand, test));
  }

  private static int roomAfter(Expression expression, int room) {
    int left = room - 1;
    for (Expression operand : operands(expression)) {
      if (left >= 0) {
        left = roomAfter(operand, left);
      }
    }
    return left;
  }

  private static List<Expression> operands(Expression expression) {
    if (expression instanceof Binary binary) {
      return List.of(binary.left(), binary.right());
    }
    List<Expression> numbers = new ArrayList<>();
    if (expression instanceof Fits fits) {
      for (Piece piece : fits.content().pieces()) {
        if (lit(piece) instanceof Piece.Number number) {
          numbers.add(number.value());
        }
      }
    }
    return numbers;
  }

  private static Expression bare(Expression leaf) {
    if (leaf instanceof Read read) {
      return new Read(read.input(), ANY);
    }
    return leaf instanceof Counter counter ? new Counter(counter.id(), ANY) : leaf;
  }

  private static Expression map(Expression expression, UnaryOperator<Expression> leaves) {
    if (expression instanceof Binary binary) {
      return new Binary(
          binary.operator(), map(binary.left(), leaves), map(binary.right(), leaves), ANY);
    }
    if (expression instanceof Fits fits) {
      // Which glyphs a face keeps depends on the ranges, so only its name counts.
      Face face = fits.content().face();
      List<Piece> pieces = new ArrayList<>();
      for (Piece piece : fits.content().pieces()) {
        pieces.add(
            lit(piece) instanceof Piece.Number number
                ? new Piece.Number(map(number.value(), leaves), number.format())
                : lit(piece));
      }
      return new Fits(
          fits.target(),
          new Content(new Face(face.name(), 0, 0, Map.of(), face.box(), ""), pieces));
    }
    return leaves.apply(expression);
  }

  private static Piece lit(Piece piece) {
    return piece instanceof Piece.Blank blank ? blank.piece() : piece;
  }
}
