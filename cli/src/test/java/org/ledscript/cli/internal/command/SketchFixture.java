package org.ledscript.cli.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.ledscript.cli.internal.Cli;
import org.ledscript.cli.internal.hardware.Programs;

/** One sketch folder, which tests generate into, edit, compile and run. */
abstract class SketchFixture extends CommandFixture {
  /** For a script.led with one chain of MAX chips at the default clock. */
  static final Path RELEASED_SKETCH = Cli.ROOT.resolve("cli/src/test/c/arduino/released-0.1.0.ino");

  private static final Path BENCH = Cli.ROOT.resolve("bench/firmware");

  Path sketch() {
    return folder.resolve("sketch");
  }

  Cli.Result generate(String text) throws IOException {
    return new Cli().run("build", script(text), "--target", "arduino", "-o", sketch()).expect(0);
  }

  void edit(UnaryOperator<String> change) throws IOException {
    Path ino = sketch().resolve("sketch.ino");
    Files.writeString(ino, change.apply(Files.readString(ino)));
  }

  /** What the compiler said. */
  String compile(String board, int exitCode) throws Exception {
    return Programs.finish(
        Programs.start(
            BENCH.resolve("build-sketch"), sketch(), BENCH.resolve("target/cores"), board),
        exitCode);
  }

  /** The default pins of the chain "bus", as a VCD. */
  String capture(String board, int ms) throws Exception {
    compile(board, 0);
    Path binary = sketch().resolve("build/sketch.bin");
    return Programs.finish(
        Programs.start("node", BENCH.resolve("capture.js"), binary, ms, "bus", board), 0);
  }
}
