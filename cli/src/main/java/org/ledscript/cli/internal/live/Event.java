package org.ledscript.cli.internal.live;

import java.util.List;
import org.ledscript.dsl.internal.compiler.Compilation;

/** What reaches a live show from outside. */
sealed interface Event {
  /**
   * The lines of stdin that were readable together, which take effect together.
   *
   * @param lines without their ends; one that is too long is cut after one character too many
   */
  record Lines(List<String> lines) implements Event {}

  record EndOfInput() implements Event {}

  /** The script, or a file that it reads, has changed. */
  record Saved(Compilation compilation) implements Event {}
}
