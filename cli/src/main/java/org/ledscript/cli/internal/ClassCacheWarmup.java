package org.ledscript.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.ledscript.cli.internal.console.ExitCode;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.dsl.internal.tools.templates.Template;

/** Runs the everyday commands once, so that the launcher learns which classes to cache. */
public final class ClassCacheWarmup {
  private final Io io;
  private int failures;

  private ClassCacheWarmup(Io io) {
    this.io = io;
  }

  /** The one argument is a folder to work in. */
  public static void main(String[] args) throws IOException {
    Main.setUpProcess();
    run(Io.system(), Path.of(args[0]));
    System.exit(ExitCode.OK);
  }

  /** Returns how many commands did not end as they should. */
  static int run(Io io, Path folder) throws IOException {
    ClassCacheWarmup warmup = new ClassCacheWarmup(io);
    for (Template template : Template.values()) {
      warmup.expect(ExitCode.OK, "new", template.id(), folder);
    }
    Path script = folder.resolve("warmup.led");
    try (InputStream in = ClassCacheWarmup.class.getResourceAsStream("warmup.led")) {
      Files.copy(in, script);
    }
    warmup.expect(ExitCode.OK, "check", "--deny-warnings", folder);
    warmup.expect(ExitCode.OK, "test", folder);
    warmup.expect(ExitCode.OK, "fmt", "--check", script);
    warmup.expect(ExitCode.OK, "report", script);
    warmup.expect(ExitCode.OK, "run", script, "--for", "1ms");
    warmup.expect(ExitCode.OK, "trace", script, "--set", "count=1");
    warmup.expect(ExitCode.OK, "render", script, "--format", "frames");
    warmup.expect(ExitCode.OK, "render", script, "--for", "1ms", "-o", folder.resolve("x.gif"));
    warmup.expect(ExitCode.OK, "build", script, "--target", "c", "-o", folder);
    for (String mistake : List.of("chain {", "display sign: matrix on nothing")) {
      warmup.expect(ExitCode.FAILED, "check", Files.writeString(script, mistake));
    }
    return warmup.failures;
  }

  private void expect(int exitCode, Object... args) {
    if (Main.run(io, Arrays.stream(args).map(Object::toString).toArray(String[]::new))
        != exitCode) {
      failures++;
    }
  }
}
