package org.ledscript.dsl.ide.internal.protocol;

import java.util.List;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/**
 * How tests went.
 *
 * @param problem why none was run
 */
public record TestRun(@Nullable String problem, List<Outcome> outcomes) {
  /**
   * One test.
   *
   * @param report of a failure: its line and message, the pictures and their difference
   */
  public record Outcome(
      String name, boolean passed, String report, double ms, @Nullable Failure failure) {}

  /**
   * The expectation that was not met.
   *
   * @param expected the picture as text, if it is about one
   */
  public record Failure(
      Range range, String message, @Nullable String expected, @Nullable String actual) {}
}
