package org.ledscript.dsl.internal.generate;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.runtime.internal.model.program.Program;

/**
 * Every generated form sends what the reference player sends. For a longer search, give
 * -Dledscript.seeds=FROM..TO.
 */
class SameBytesTest {
  static final int USUAL_SEEDS = 60;

  @TempDir Path folder;

  static List<Path> scripts() throws IOException {
    return Tools.scripts();
  }

  static LongStream seeds() {
    return Dice.seeds(USUAL_SEEDS);
  }

  static boolean isFlat(long seed) {
    return seed % 6 == 0;
  }

  static LongStream someSeeds() {
    return seeds().filter(seed -> seed % 6 == 0);
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void javaOfExamples(Path script) throws Exception {
    compare(JavaRunner::run, Compiler.compile(script));
  }

  @Tag("tools")
  @ParameterizedTest
  @MethodSource("scripts")
  void cOfExamples(Path script) throws Exception {
    compare(CRunner::run, Compiler.compile(script));
  }

  @ParameterizedTest
  @MethodSource("someSeeds")
  void javaOfRandomScripts(long seed) throws Exception {
    compareRandom(JavaRunner::run, seed, seed % 12 == 0);
  }

  @Tag("tools")
  @ParameterizedTest
  @MethodSource("seeds")
  void cOfRandomScripts(long seed) throws Exception {
    compareRandom(CRunner::run, seed, isFlat(seed));
  }

  private interface Runner {
    String run(Compilation compilation, boolean flat, Session session, Path folder)
        throws Exception;
  }

  private void compare(Runner runner, Compilation compilation) throws Exception {
    Program program = compilation.program();
    assertNotNull(program, compilation.diagnostics()::toString);
    boolean fixed = !Tools.readsInputs(program);
    Session session =
        fixed ? Session.punctual(program, 1100, true) : Session.erratic(program, 1, 600);
    session.assertSame(runner.run(compilation, false, session, folder), "player");
    if (fixed) {
      Session flat = Session.punctual(program, 1100, false);
      flat.assertSame(runner.run(compilation, true, flat, folder), "flat");
    }
  }

  private void compareRandom(Runner runner, long seed, boolean flat) {
    Shrinker.check(
        seed,
        RandomScript.of(seed, !flat),
        compilation -> {
          Program program = compilation.program();
          Session session =
              flat ? Session.punctual(program, 1500, false) : Session.erratic(program, seed, 800);
          session.assertSame(
              runner.run(compilation, flat, session, folder), flat ? "flat" : "player");
        });
  }
}
