package org.ledscript.cli.internal.hardware;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ledscript.dsl.internal.compiler.Compilation;
import org.ledscript.dsl.internal.compiler.Compiler;
import org.ledscript.runtime.internal.model.program.Program;

/** Compiles scripts, and runs outside programs. */
public final class Programs {
  private static final int PATIENCE_SECONDS = 120;

  private Programs() {}

  static Compilation check(String script) {
    return Compiler.compile(Path.of("test.led"), script);
  }

  static Program compile(String script) {
    Compilation compilation = check(script);
    assertFalse(compilation.hasErrors(), () -> script + compilation.diagnostics());
    return compilation.program();
  }

  /** What it printed, once it has ended with this code. */
  public static String finish(Process process, int exitCode)
      throws IOException, InterruptedException {
    Thread watchdog = new Thread(() -> endLate(process));
    watchdog.setDaemon(true);
    watchdog.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(exitCode, process.waitFor(), output);
    return output;
  }

  public static Process start(Object... command) throws IOException {
    return new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
        .redirectErrorStream(true)
        .start();
  }

  static void type(Process process, String text) throws IOException {
    process.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
  }

  private static void endLate(Process process) {
    try {
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        process.destroyForcibly();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
