package org.ledscript.dsl.internal.lower.animation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.ledscript.runtime.internal.model.program.Expression;
import org.ledscript.runtime.internal.model.program.Piece;

/** One part of a content, before it is put in visual order and checked against its font. */
sealed interface ContentPart {
  EObject place();

  /** Constant text in reading order. It is dark inside {@code blank}. */
  record Words(String text, boolean lit, EObject place) implements ContentPart {}

  /** A number, field, text input or image, which keeps its own order wherever it is put. */
  record Unit(Piece piece, boolean lit, EObject place) implements ContentPart {}

  /** The parts of the option that the index picks. They stay together. */
  record Choice(Expression index, List<List<ContentPart>> options, EObject place)
      implements ContentPart {}
}
