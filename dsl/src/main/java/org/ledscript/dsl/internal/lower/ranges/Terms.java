package org.ledscript.dsl.internal.lower.ranges;

import java.util.Map;
import java.util.Optional;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Expression.Constant;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.InputRead;
import org.ledscript.runtime.internal.model.program.Node;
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
    return roomAfter(expression, MOST_NODES) < 0 ? Optional.empty() : Optional.of(bare(expression));
  }

  /** The term with a loop variable set to a value. */
  public static Expression bind(Expression term, int counter, int value) {
    return term instanceof Expression.Counter read && read.id() == counter
        ? new Constant(value)
        : term.rebuilt(ANY, operand -> bind(operand, counter, value));
  }

  static boolean readsCounter(Expression term, int counter) {
    return term.find(Expression.Counter.class).stream().anyMatch(read -> read.id() == counter);
  }

  static boolean readsInput(Expression term) {
    return !term.find(InputRead.class).isEmpty();
  }

  private static int roomAfter(Node node, int room) {
    int left = node instanceof Expression ? room - 1 : room;
    for (Node operand : node.operands()) {
      if (left >= 0) {
        left = roomAfter(operand, left);
      }
    }
    return left;
  }

  private static Expression bare(Expression expression) {
    Expression term = expression.rebuilt(ANY, Terms::bare);
    if (term instanceof Expression.Measure size) {
      return new Expression.Measure(size.target(), outline(size.content()), size.vertical(), ANY);
    }
    return term instanceof Expression.Fits fits
        ? new Expression.Fits(fits.target(), outline(fits.content()))
        : term;
  }

  /** What decides the content's size. Which glyphs a face keeps depends on the ranges. */
  private static Content outline(Content content) {
    Face face = content.face();
    return new Content(
        new Face(face.name(), 0, 0, Map.of(), face.box(), ""),
        content.pieces().stream()
            .map(piece -> piece instanceof Piece.Blank blank ? blank.piece() : piece)
            .toList());
  }
}
