package org.ledscript.runtime.internal.model.program;

import java.util.List;
import java.util.function.UnaryOperator;

/** Pieces that are set side by side as one text, with their tops in line. It may have none. */
public record Content(Face face, List<Piece> pieces) implements Node {
  public Content {
    pieces = List.copyOf(pieces);
  }

  @Override
  public List<Piece> operands() {
    return pieces;
  }

  /** This content with the expressions of its pieces replaced. */
  public Content map(UnaryOperator<Expression> change) {
    return new Content(face, pieces.stream().map(piece -> piece.map(change)).toList());
  }
}
