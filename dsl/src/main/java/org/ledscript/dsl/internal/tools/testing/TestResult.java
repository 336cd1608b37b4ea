package org.ledscript.dsl.internal.tools.testing;

import org.jspecify.annotations.Nullable;
import org.ledscript.dsl.internal.diagnostics.Span;
import org.ledscript.dsl.internal.lower.tests.TestCase;

/**
 * How one test went.
 *
 * @param failure the first expectation that was not met; null if the test passed
 * @param nanos how long it took to run
 */
public record TestResult(TestCase test, @Nullable Failure failure, long nanos) {
  /**
   * An expectation that was not met.
   *
   * @param message one line
   * @param diff of an expectation about a picture
   */
  public record Failure(Span span, String message, @Nullable PictureDiff diff) {
    /** What was expected, what was found and their difference; may be empty. */
    public String pictures() {
      return diff == null ? "" : diff.text();
    }
  }

  public boolean passed() {
    return failure == null;
  }

  /** The message and the pictures of a failure, ending in a line feed; empty after a pass. */
  public String report() {
    return failure == null ? "" : failure.message() + "\n" + failure.pictures();
  }
}
