package org.ledscript.runtime.internal.model.program;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Pieces that are set side by side as one text, with their tops in line. It may have none.
 *
 * @param stacked whether its glyphs and images stand one below another instead, one blank row
 *     apart, each centred on the widest, rounding to the left
 */
public record Content(Face face, List<Piece> pieces, boolean stacked) implements Node {
  public Content {
    pieces = List.copyOf(pieces);
  }

  @Override
  public List<Piece> operands() {
    return pieces;
  }

  public Content withPieces(List<Piece> others) {
    return new Content(face, others, stacked);
  }

  /** This content with the expressions of its pieces replaced. */
  public Content map(UnaryOperator<Expression> change) {
    return withPieces(pieces.stream().map(piece -> piece.map(change)).toList());
  }
}
