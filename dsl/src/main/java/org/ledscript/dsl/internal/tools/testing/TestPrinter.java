package org.ledscript.dsl.internal.tools.testing;

import java.nio.file.Path;
import java.util.List;
import org.ledscript.dsl.internal.diagnostics.print.FileNames;
import org.ledscript.dsl.internal.diagnostics.print.Tally;
import org.ledscript.dsl.internal.diagnostics.print.TextPrinter;
import org.ledscript.dsl.internal.diagnostics.print.Visible;
import org.ledscript.dsl.internal.lower.tests.TestCase;

/** Prints how tests went, for people. */
public final class TestPrinter {
  private final Path base;
  private final TextPrinter places;

  /** Files under {@code base} are named relative to it. */
  public TestPrinter(Path base) {
    this.base = base;
    this.places = new TextPrinter(base, false);
  }

  /** A line for the test, and the place, cause and pictures of a failure. */
  public String print(TestResult result) {
    TestCase test = result.test();
    String name = Visible.text(FileNames.shown(base, test.span().file()) + ": " + test.title());
    return (result.passed() ? "ok      " : "FAILED  ") + name + "\n" + details(result).indent(8);
  }

  /** As in "3 tests: 2 passed, 1 failed". */
  public static String summary(List<Suite> suites) {
    long tests = suites.stream().mapToLong(suite -> suite.results().size()).sum();
    long failed = suites.stream().mapToLong(Suite::failures).sum();
    long broken = suites.stream().filter(suite -> !suite.errors().isEmpty()).count();
    return Tally.count(tests, "test")
        + (tests == 0 ? "" : ": " + (tests - failed) + " passed, " + failed + " failed")
        + (broken == 0 ? "" : "; " + Tally.count(broken, "script") + " not run because of errors");
  }

  String details(TestResult result) {
    TestResult.Failure failure = result.failure();
    return failure == null ? "" : places.place(failure.span()) + ": " + result.report();
  }
}
