package org.ledscript.runtime.internal.model.program;

import java.util.List;

/** Pieces that are set side by side as one text, with their tops in line. It may have none. */
public record Content(Face face, List<Piece> pieces) {
  public Content {
    pieces = List.copyOf(pieces);
  }
}
