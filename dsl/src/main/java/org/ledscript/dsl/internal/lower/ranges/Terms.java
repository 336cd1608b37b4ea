package org.ledscript.dsl.internal.lower.ranges;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.ledscript.runtime.internal.model.program.Content;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Face;
import org.ledscript.runtime.internal.model.program.InputRead;
import org.ledscript.runtime.internal.model.program.Node;
import org.ledscript.runtime.internal.model.program.Piece;
import org.ledscript.runtime.internal.model.program.Range;

/**
 * A term is an expression without its ranges, so that it is equal wherever it is written. Only
 * small expressions have one, which bounds the work on each, and none that looks at the picture,
 * which every drawing changes.
 */
public final class Terms {
  private static final int MOST_NODES = 48;
  private static final Range ANY = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE);

  private Terms() {}

  public static Optional<Expression> of(Expression expression) {
    return roomAfter(expression, MOST_NODES) < 0 ? Optional.empty() : Optional.of(bare(expression));
  }

  /** The term with a local replaced by what it names. Empty if that is needed and not known. */
  public static Optional<Expression> bind(
      Expression term, int local, Optional<? extends Node> value) {
    Node named = value.orElse(null);
    Expression bound = term;
    if (named instanceof Expression number) {
      bound =
          replace(
              term,
              part ->
                  part instanceof Expression.Counter read && read.id() == local ? number : part);
    } else if (named instanceof Piece.TextInput source) {
      bound =
          replace(
              term,
              part ->
                  part instanceof Expression.SameText same ? uncopied(same, local, source) : part);
    }
    return readsLocal(bound, local) ? Optional.empty() : of(bound);
  }

  private static Expression uncopied(Expression.SameText same, int local, Piece.TextInput source) {
    return new Expression.SameText(
        same.left().copy() == local ? source : same.left(),
        same.right() instanceof Piece.TextInput right && right.copy() == local
            ? source
            : same.right());
  }

  /** What the term was before these variables were set. Empty if one of the values is not known. */
  public static Optional<Expression> before(
      Expression term, Map<Integer, Optional<Expression>> assigned) {
    if (readsVariable(
        term, variable -> assigned.containsKey(variable) && assigned.get(variable).isEmpty())) {
      return Optional.empty();
    }
    return of(
        replace(
            term,
            part ->
                part instanceof Expression.Load load
                    ? assigned.getOrDefault(load.variable(), Optional.empty()).orElse(part)
                    : part));
  }

  static boolean readsVariable(Expression term, IntPredicate variables) {
    return term.find(Expression.Load.class).stream()
        .anyMatch(load -> variables.test(load.variable()));
  }

  static boolean readsInput(Expression term) {
    return term.find(InputRead.class).stream()
        .anyMatch(read -> !(read instanceof Piece.OfInput piece) || piece.readsValue());
  }

  private static boolean readsLocal(Expression term, int local) {
    return term.find(Node.class).stream()
        .anyMatch(
            node ->
                (node instanceof Expression.Counter read && read.id() == local)
                    || (node instanceof Piece.OfInput piece
                        && !piece.readsValue()
                        && piece.copy() == local));
  }

  private static Expression replace(Expression term, UnaryOperator<Expression> change) {
    return change.apply(term.rebuilt(ANY, operand -> replace(operand, change)));
  }

  private static int roomAfter(Node node, int room) {
    if (node instanceof Expression.Lit) {
      return -1;
    }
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
            .toList(),
        content.stacked());
  }
}
