package org.ledscript.maven.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ledscript.dsl.internal.diagnostics.print.FileNames;
import org.ledscript.dsl.internal.io.OutputFiles;

/** The goals' failures. The example project runs them in a real build. */
class GoalsTest {
  private static final String SIGN =
      """
      chain bus { chips MAX7219 %s }
      display meter: digits on bus
      animation main on meter { show 42 }
      test "the answer" { start main expect meter "%s" }
      """;

  @TempDir Path folder;
  private final List<String> log = new ArrayList<>();

  @Test
  void checkFailsOnErrorsAndOnDeniedWarnings() throws Exception {
    save("sign.led", SIGN.formatted("logic 3.3 V", "42"));
    CheckMojo check = setUp(new CheckMojo());
    check.execute();
    assertTrue(log.contains("warn  --> scripts/sign.led:1:33"), log::toString);
    check.denyWarnings = true;
    assertEquals(
        "1 script checked: 0 errors, 1 warning",
        assertThrows(MojoFailureException.class, check::execute).getMessage());

    save("sign.led", SIGN.formatted("clock 12 MHz", "42"));
    check.denyWarnings = false;
    assertThrows(MojoFailureException.class, check::execute);
    check.skip = true;
    check.execute();
  }

  @Test
  void aFailedTestFailsTheBuildAndIsInTheResults() throws Exception {
    save("sign.led", SIGN.formatted("", "43"));
    TestMojo test = setUp(new TestMojo());
    test.junitFile = folder.resolve("target/results.xml").toFile();
    assertEquals(
        "1 test: 0 passed, 1 failed",
        assertThrows(MojoFailureException.class, test::execute).getMessage());
    assertTrue(log.contains("error FAILED  scripts/sign.led: the answer"), log::toString);
    assertTrue(Files.readString(test.junitFile.toPath()).contains("failures=\"1\""));
    test.skipTests = true;
    test.execute();
  }

  @Test
  void generateFollowsTheScriptsThatHaveAnimations() throws Exception {
    save("board.led", "chain bus { chips MAX7219 }");
    save("old.led", SIGN.formatted("", "42"));
    GenerateMojo generate = generator("java");
    generate.execute();
    assertEquals(List.of("com/example/Old.java"), generated());
    assertEquals(
        List.of(generate.outputDirectory.getPath()), generate.project.getCompileSourceRoots());

    Files.move(folder.resolve("scripts/old.led"), folder.resolve("scripts/sign.led"));
    generator("C").execute();
    assertEquals(List.of("sign.c", "sign.h"), generated());
  }

  @Test
  void generateWritesNothingWhenSomethingIsWrong() throws Exception {
    save("sign.led", SIGN.formatted("", "42"));
    assertThrows(MojoExecutionException.class, generator("rust")::execute);
    GenerateMojo badPackage = generator("java");
    badPackage.packageName = "my-signs";
    assertThrows(MojoExecutionException.class, badPackage::execute);

    save("spare/sign.led", SIGN.formatted("", "42"));
    assertEquals(
        "scripts/sign.led and scripts/spare/sign.led both give com/example/Sign.java; rename one, or give the code another name in the goal's <names>",
        assertThrows(MojoFailureException.class, generator("java")::execute).getMessage());
    save("spare/sign.led", SIGN.formatted("supply 9 V", "42"));
    assertThrows(MojoFailureException.class, generator("java")::execute);
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void generateLeavesHandWrittenFilesAndTakesAnotherName() throws Exception {
    save("main.led", SIGN.formatted("", "42"));
    Path mine = folder.resolve("out/main.c");
    OutputFiles.write(mine, "int main;");
    GenerateMojo generate = generator("c");
    String message = assertThrows(MojoExecutionException.class, generate::execute).getMessage();
    assertTrue(message.startsWith(mine + ": Ledscript did not generate"), message);
    assertEquals(List.of("main.c"), generated());

    generate.names = List.of("mian.led=sign");
    assertThrows(MojoExecutionException.class, generate::execute);
    generate.names = List.of("main.led=sign");
    generate.execute();
    assertEquals(List.of("main.c", "sign.c", "sign.h"), generated());

    OutputFiles.write(folder.resolve("out/sign.c"), "int mine;");
    generate.names = List.of("main.led=door");
    generate.execute();
    assertEquals(List.of("door.c", "door.h", "main.c", "sign.c"), generated());
    assertEquals("int main;", Files.readString(mine));
  }

  @Test
  void theResultsNeverReplaceAScript() throws Exception {
    save("sign.led", SIGN.formatted("", "42"));
    TestMojo test = setUp(new TestMojo());
    test.junitFile = folder.resolve("scripts/sign.led").toFile();
    assertThrows(MojoExecutionException.class, test::execute);
    assertEquals(SIGN.formatted("", "42"), Files.readString(test.junitFile.toPath()));
  }

  private GenerateMojo generator(String target) {
    GenerateMojo generate = setUp(new GenerateMojo());
    generate.target = target;
    generate.packageName = "com.example";
    generate.executionId = "default";
    generate.outputDirectory = folder.resolve("out").toFile();
    return generate;
  }

  private List<String> generated() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> FileNames.shown(folder.resolve("out"), file))
          .filter(name -> !name.startsWith("."))
          .sorted()
          .toList();
    }
  }

  private void save(String name, String text) throws IOException {
    OutputFiles.write(folder.resolve("scripts").resolve(name), text);
  }

  private <T extends ScriptsMojo> T setUp(T goal) {
    goal.project = new MavenProject();
    goal.project.setFile(folder.resolve("pom.xml").toFile());
    goal.sourceDirectory = folder.resolve("scripts").toFile();
    goal.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {
            log.add("info " + line);
          }

          @Override
          public void warn(CharSequence line) {
            log.add("warn " + line);
          }

          @Override
          public void error(CharSequence line) {
            log.add("error " + line);
          }
        });
    return goal;
  }
}
