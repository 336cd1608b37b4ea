package org.ledscript.cli.internal.command;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ledscript.cli.internal.console.ExitCode;
import org.ledscript.cli.internal.console.Failure;
import org.ledscript.cli.internal.console.Io;
import org.ledscript.cli.internal.console.Progress;
import org.ledscript.dsl.internal.io.OutputFiles;

/** Where a long job's result goes: stdout, or a file that is written whole or not at all. */
record Destination(Io io, @Nullable Path file) {
  /** Writes the result, and reports how far it is. */
  @FunctionalInterface
  interface Job {
    void run(OutputStream out, Progress progress) throws IOException;
  }

  /** For the value of {@code -o}, in which a dash stands for stdout. */
  static Destination of(Io io, @Nullable Path option) {
    return new Destination(io, option == null || option.toString().equals("-") ? null : option);
  }

  boolean hasExtension(String extension) {
    return file != null && file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  void refuseToOverwrite(Collection<Path> read) throws IOException {
    if (file != null) {
      OutputFiles.refuseToOverwrite(file, read);
    }
  }

  void write(String label, Job job) throws IOException {
    try (Progress progress = new Progress(io, label, file == null)) {
      if (file == null) {
        job.run(io.out(), progress);
      } else {
        OutputFiles.write(file, out -> job.run(out, progress));
      }
    } catch (InterruptedIOException e) {
      throw Failure.reported(ExitCode.INTERRUPTED);
    }
  }
}
