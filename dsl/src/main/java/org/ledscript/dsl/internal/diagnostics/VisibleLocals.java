package org.ledscript.dsl.internal.diagnostics;

import java.util.Map;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Piece;

/** The parameters, {@code let}s and loop variables that a statement can name, for a debugger. */
@FunctionalInterface
public interface VisibleLocals {
  /** A run that has come to the statement. */
  interface Run {
    int number(Expression expression);

    /** A text or image input, or a copy of one, as it is to be shown. */
    String content(Piece.OfInput piece);
  }

  /** Their values by name, as a script writes them. */
  Map<String, String> in(Run run);
}
