package org.ledscript.dsl.ui.internal.testing;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.ledscript.dsl.ide.internal.protocol.ScriptParams;
import org.ledscript.dsl.ide.internal.protocol.TestEntry;
import org.ledscript.dsl.ide.internal.protocol.TestParams;
import org.ledscript.dsl.ide.internal.protocol.TestRun;
import org.ledscript.dsl.ui.internal.client.Connection;
import org.ledscript.dsl.ui.internal.client.Locations;
import org.ledscript.dsl.ui.internal.client.OpenScripts;

/**
 * A line in the list of results: a test, or a script whose tests could not be run.
 *
 * @param location the expectation that failed, or else the test
 * @param report empty for a test that passed
 */
record TestRow(String name, Location location, boolean passed, String report) {
  /** None for a script without tests. */
  static List<TestRow> run(String uri, IProgressMonitor monitor) throws CoreException {
    Connection server = OpenScripts.server();
    List<TestEntry> tests = server.await(s -> s.tests(new ScriptParams(uri)), monitor);
    if (tests.isEmpty()) {
      return List.of();
    }
    TestRun run = server.await(s -> s.test(new TestParams(uri, null)), monitor);
    if (run.problem() != null) {
      return List.of(
          new TestRow("Not run", new Location(uri, start(tests, "")), false, run.problem()));
    }
    List<TestRow> rows = new ArrayList<>();
    for (TestRun.Outcome test : run.outcomes()) {
      Range place = test.failure() == null ? start(tests, test.name()) : test.failure().range();
      rows.add(new TestRow(test.name(), new Location(uri, place), test.passed(), test.report()));
    }
    return rows;
  }

  String place() {
    return Locations.name(location.getUri()) + ":" + (location.getRange().getStart().getLine() + 1);
  }

  private static Range start(List<TestEntry> tests, String name) {
    TestEntry test =
        tests.stream().filter(t -> t.name().equals(name)).findFirst().orElse(tests.get(0));
    return new Range(test.range().getStart(), test.range().getStart());
  }
}
