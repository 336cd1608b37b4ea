package org.ledscript.dsl.internal.parse.errors;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Finds, by indentation, the brace that a declaration leaves open. */
final class Braces {
  private Braces() {}

  /** Looks at the words from the start of a declaration up to where a '}' is missed. */
  static Optional<Word> leftOpen(List<Word> words) {
    Deque<Word> open = new ArrayDeque<>();
    for (Word word : words) {
      Word innermost = open.peek();
      if (innermost != null
          && word.is("}")
          && word.startsLine()
          && word.indent() < innermost.indent()) {
        return Optional.of(innermost);
      }
      if (word.is("{")) {
        open.push(word);
      } else if (word.is("}")) {
        open.poll();
      }
    }
    return Optional.ofNullable(open.peek());
  }
}
