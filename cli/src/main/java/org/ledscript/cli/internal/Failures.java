package org.ledscript.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import org.jspecify.annotations.Nullable;
import org.ledscript.cli.internal.console.ExitCode;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.dsl.internal.io.FileErrors;

/** Puts whatever ended a command into words. */
final class Failures {
  private Failures() {}

  /** Prints the message, and returns the exit code. */
  static int report(Throwable thrown, Io io, boolean debug) {
    String message = describe(thrown);
    if (message != null) {
      io.error(message);
      if (debug) {
        thrown.printStackTrace(io.err());
      }
    }
    return thrown instanceof Failure failure ? failure.exitCode() : ExitCode.USAGE;
  }

  private static @Nullable String describe(Throwable thrown) {
    if (thrown instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return describe(unchecked.getCause());
    } else if (thrown instanceof Failure || thrown instanceof InvalidPathException) {
      return thrown.getMessage();
    } else if (thrown instanceof IOException failure) {
      return FileErrors.describe(failure);
    } else if (thrown instanceof InterruptedException) {
      return "interrupted";
    } else if (thrown instanceof OutOfMemoryError) {
      return "out of memory; allow more, as in LEDSCRIPT_JAVA_OPTS=-Xmx2g";
    }
    return "a bug in Ledscript: " + thrown + "; please report it with the output of --debug";
  }
}
