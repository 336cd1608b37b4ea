package org.ledscript.maven.internal;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.io.OutputFiles;
import org.ledscript.dsl.internal.tools.testing.JunitXml;
import org.ledscript.dsl.internal.tools.testing.Suite;
import org.ledscript.dsl.internal.tools.testing.TestPrinter;
import org.ledscript.dsl.internal.tools.testing.TestResult;

/** Runs the test blocks of scripts on the simulator. */
@Mojo(name = "test", defaultPhase = LifecyclePhase.TEST, threadSafe = true)
public final class TestMojo extends ScriptsMojo {
  /** Where the results go, as JUnit XML. */
  @Parameter(
      property = "ledscript.junitFile",
      defaultValue = "${project.build.directory}/surefire-reports/TEST-ledscript.xml")
  File junitFile;

  /** Skips the tests, along with the project's others. */
  @Parameter(property = "skipTests", defaultValue = "false")
  boolean skipTests;

  @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
  boolean skipAllTests;

  @Override
  boolean skipped() {
    return skip || skipTests || skipAllTests;
  }

  @Override
  void run(List<Compilation> scripts) throws IOException, MojoFailureException {
    logErrors(scripts);
    TestPrinter printer = new TestPrinter(base());
    List<Suite> suites = new ArrayList<>();
    for (Compilation script : scripts) {
      Suite suite = Suite.run(script);
      for (TestResult result : suite.results()) {
        printer.print(result).lines().forEach(result.passed() ? getLog()::info : getLog()::error);
      }
      suites.add(suite);
    }
    OutputFiles.refuseToOverwrite(junitFile.toPath(), read(scripts));
    OutputFiles.write(junitFile.toPath(), JunitXml.print(base(), suites));
    if (!suites.stream().allMatch(Suite::passed)) {
      throw new MojoFailureException(TestPrinter.summary(suites));
    }
    getLog().info(TestPrinter.summary(suites));
  }
}
